/** The rules of an edited text as Banff edits, for a patch. A rule that Banff can't hold in full is refused. */
import { groupBy } from "../../common/collections";
import { OPPOSITE, type Relation, type Statement } from "../../language/tree";
import { isSound, type ReadRule, readRuleSet, withOptional } from "../../logic/rule-set";
import type { ReadOptions } from "../formats";
import type { Patching } from "../handlers";
import { cannotWrite, type Change, type Draft, fieldsOf } from "../patching/changes";
import { fitsProrating, parseEdit, type PlainEdit, printEdit, printParts, PRORATING, rejects } from "./edit";
import { boundsOf, editsOf, lossOf, NAME_LENGTH, namesIn } from "./from-rule";

export interface EditParts {
  modifier?: string;
  /** The left side, the sign and the right side. */
  parts: string[];
}

export class EditPrinter {
  private rules?: Map<Statement["start"], ReadRule[]>;

  constructor(private readonly text: string) {}

  /** `model` is the edit that the rule was, whose modifier and sign it keeps, or else a neighbour of a new rule. */
  editsFor(draft: Draft, model: string, isNew: boolean): EditParts[] {
    this.rules ??= groupBy(
      withOptional(readRuleSet(this.text), []).rules,
      ({ statement }) => statement.start,
    );
    const edits = (this.rules.get(draft.statement.start) ?? []).flatMap((rule) => checkedEdits(rule, draft));
    const prorating = fieldsOf(draft).get(PRORATING);
    if (prorating === undefined) return edits.map((edit) => like(edit, model, isNew));
    if (
      fitsProrating(
        edits.map((edit) => printEdit(edit, String)),
        prorating,
      )
    )
      return [{ parts: prorating.split(/\s*(=)=?\s*/) }];
    throw cannotWrite(
      draft,
      `It no longer fits its weights. Change or remove the line #@ ${PRORATING} above it.`,
    );
  }
}

function checkedEdits(rule: ReadRule, draft: Draft): PlainEdit[] {
  if (!isSound(rule)) throw cannotWrite(draft, "It has an error.");
  const loss = lossOf(rule);
  if (loss) throw cannotWrite(draft, `Banff can't hold it as it stands. (${loss})`);
  const odd = namesIn(boundsOf(rule)).find(
    (name) => !/^[A-Za-z_]\w*$/.test(name) || name.length > NAME_LENGTH,
  );
  if (odd) throw cannotWrite(draft, `Banff's names hold only letters, digits and _, so it has no ${odd}.`);
  return editsOf(rule);
}

function like(edit: PlainEdit, model: string, isNew: boolean): EditParts {
  const earlier = parseEdit(model);
  const modifier = isNew && rejects(earlier.modifier) ? undefined : earlier.modifier;
  const relation: Relation = rejects(modifier) ? OPPOSITE[edit.relation] : edit.relation;
  const [left, sign, right] = printParts({ ...edit, relation }, String);
  return {
    modifier,
    parts: [left, !isNew && earlier.relation === edit.relation ? earlier.sign : sign, right],
  };
}

export const isEditChanged = ({ isRuleChanged, fields }: Change<unknown>): boolean =>
  isRuleChanged || fields.has(PRORATING);

/** With that option, reading adds `x >= 0` for each variable that has no such edit. */
export const implicitRules = ({ nonNegative }: ReadOptions): Pick<Patching, "isImplicit"> =>
  nonNegative ? { isImplicit: (source) => /^\S+ >= 0$/.test(source) } : {};
