/** What the rules of a set, each read alone, show their variables to be. */
import { ensure } from "../common/collections";
import { entryOf } from "../functions/table";
import { childrenOf, type Expression, unwrap } from "../language/tree";
import { whereFilled } from "./blanks";
import { datesIn } from "./dates";
import { conjunctsOf } from "./formula";
import type { Meaning } from "./meanings";
import type { Use } from "./reader";
import type { Semantics } from "./semantics";
import type { FieldKind } from "./variable";

export interface Kinds extends Pick<Semantics, "kinds" | "codes" | "lists"> {
  /** By the uses that leave no doubt. */
  firm: Map<string, FieldKind>;
}

/** `given` are the types that a questionnaire gives its fields. */
export function kindsIn(
  meanings: readonly Meaning[],
  given: ReadonlyMap<string, FieldKind | "date"> = new Map(),
): Kinds {
  const codes = codesIn(meanings);
  const firm = votesOn(meanings.map(({ uses }) => uses));
  for (const name of codes.keys()) firm.set(name, "number");
  for (const [name, kind] of given) firm.set(name, kind === "date" ? "number" : kind);
  const kinds = new Map<string, "category" | "logical" | "date">();
  for (const [name, kind] of [...meanings.flatMap((each) => declaredBy(each) ?? []), ...firm, ...given]) {
    if (kind === "number") kinds.delete(name);
    else kinds.set(name, kind);
  }
  spreadOverEqualities(kinds, firm, meanings);
  for (const name of datesIn(meanings)) if (!kinds.has(name) && !codes.has(name)) kinds.set(name, "date");
  return { firm, kinds, codes, lists: listsIn(meanings, kinds) };
}

/** The use that does not fit what the other rules make of its variable. */
export function misuseIn(meaning: Meaning, { firm, codes }: Pick<Kinds, "firm" | "codes">): Use | undefined {
  const isCode = ({ name, labels }: Use) => labels?.every((label) => codes.get(name)?.includes(label));
  const misuse = meaning.uses.find((use) => (firm.get(use.name) ?? use.kind) !== use.kind && !isCode(use));
  const [[name = "", kind = "logical"] = []] = declaredBy(meaning) ?? [];
  const isAtOdds =
    kind !== "logical" && ![undefined, "logical", kind].includes(firm.get(name)) && !codes.has(name);
  return misuse ?? (isAtOdds ? { name, kind } : undefined);
}

const KINDS_OF_CLASSES: Record<string, FieldKind> = {
  numeric: "number",
  character: "category",
  logical: "logical",
};

/** For a rule that is just `is.numeric(x)` or the like. */
function declaredBy({ root: { node, isDeclaration, written } }: Meaning): [[string, FieldKind]] | undefined {
  const kind =
    isDeclaration &&
    unwrap(written) === node &&
    KINDS_OF_CLASSES[entryOf(node)?.analysis?.classes?.[0] ?? ""];
  const [subject] = kind ? childrenOf(node).map(unwrap) : [];
  return kind && subject?.kind === "name" ? [[subject.name, kind]] : undefined;
}

/** The kind that most rules use a variable as. In a tie, the earlier one. */
function votesOn(usesByRule: Use[][]): Map<string, FieldKind> {
  const votes = new Map<string, Map<FieldKind, Set<Use[]>>>();
  for (const uses of usesByRule) {
    for (const { name, kind, isGuess } of uses) {
      if (isGuess) continue;
      const voters = ensure(votes, name, () => new Map<FieldKind, Set<Use[]>>());
      ensure(voters, kind, () => new Set<Use[]>()).add(uses);
    }
  }
  const winner = (voters: Map<FieldKind, Set<Use[]>>) =>
    [...voters].reduce((best, each) => (each[1].size > best[1].size ? each : best))[0];
  return new Map([...votes].map(([name, voters]) => [name, winner(voters)]));
}

/** R takes `"3"` for the number 3, so it is no word. */
const isWord = (label: string) => label.trim() === "" || Number.isNaN(Number(label));

/** A field that one OR compares with numbers and with words holds a number, or a word that some rule names for it. */
function codesIn(meanings: readonly Meaning[]): Map<string, string[]> {
  const codes = new Map(
    meanings.flatMap(({ mixed }) => mixed.map((name) => [name, new Set<string>()] as const)),
  );
  for (const { name, labels = [] } of codes.size > 0 ? meanings.flatMap(({ uses }) => uses) : [])
    for (const label of labels.filter(isWord)) codes.get(name)?.add(label);
  return new Map(
    [...codes].flatMap(([name, words]) => (words.size > 0 ? [[name, [...words]] as const] : [])),
  );
}

/** In `home == work`, a variable with no kind of its own takes that of the other. */
function spreadOverEqualities(
  kinds: Map<string, string>,
  firm: Map<string, FieldKind>,
  meanings: readonly Meaning[],
): void {
  if (kinds.size === 0) return;
  const others = new Map<string, string[]>();
  const nameOf = (side: Expression) => (side.kind === "name" ? side.name : undefined);
  for (const [a, b] of meanings.flatMap(({ compared }) => compared.map((sides) => sides.map(nameOf)))) {
    if (a === undefined || b === undefined) continue;
    ensure(others, a, () => []).push(b);
    ensure(others, b, () => []).push(a);
  }
  for (const [name, kind] of kinds)
    for (const other of others.get(name) ?? [])
      if (!firm.has(other) && !kinds.has(other)) kinds.set(other, kind);
}

/** The shortest list for each category on which there is a statement that needs one. */
function listsIn(meanings: readonly Meaning[], kinds: Semantics["kinds"]): Map<string, string[]> {
  const wanted = new Set(meanings.flatMap(({ opaque, names }) => (opaque.size > 0 ? names : [])));
  const lists = new Map<string, string[]>();
  for (const { root, names } of meanings) {
    const [name = "", other] = names;
    if (other !== undefined || !wanted.has(name) || kinds.get(name) !== "category") continue;
    for (const each of conjunctsOf(whereFilled(root.formula, name))) {
      const isList =
        each.kind === "member" &&
        !each.isNegated &&
        each.variable.name === name &&
        each.variable.kind === "category";
      if (isList && each.values.size < (lists.get(name)?.length ?? MOST_LISTED))
        lists.set(name, [...each.values]);
    }
  }
  return lists;
}

/** Each statement on the category is evaluated for each of its values. */
const MOST_LISTED = 2000;
