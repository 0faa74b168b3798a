import type { Span } from "../language/text";
import type { Formula } from "../logic/formula";
import type { ReadRule, SoundRule } from "../logic/rule-set";
import { isOnOneField } from "./explanations/argument";
import type { Concern, Fix, Help } from "./results";
import type { Study } from "./study";
import type { Pause } from "./task";

/** What was proved impossible, and how a derivation of that begins and ends. */
export interface Claim {
  goal: Formula;
  /** Whether it is about records with gaps. */
  withGaps?: boolean;
  /** Such as "a record fails this rule". */
  supposing: string;
  conclusion: string;
}

/** A finding as data. A check adds the fields that its wording needs. */
export interface Flaw {
  /** Absent for a flaw in a definition. */
  rule?: ReadRule;
  span: Span;
  /** Tells apart flaws of one kind on one span. A later flaw takes the place of an earlier one that it equals in these. */
  subject?: string | number;
  because?: SoundRule[];
}

/** What one rule says of one field is plain from the message. */
export const takesSteps = (
  { goal }: Claim,
  { rule, because = [] }: Pick<Flaw, "rule" | "because">,
): boolean => because.some((each) => each !== rule) || !isOnOneField(goal);

export interface Wording {
  message: string;
  notes?: string[];
  /** A note that shows at a glance. */
  aside?: string;
  /**
   * Heads all findings that give the same. Without it, findings repeat one cause if they rest on the same rules,
   * and their messages differ only in what they quote and in their own rule's variables.
   */
  cause?: string;
  fixes?: Fix[];
  claim?: Claim;
}

/** One cause gets one squiggle: of a rule's findings that have a rank, only those with the lowest show. */
export const RANK = { suspicious: 1, neverApplies: 2, redundancy: 3, part: 4 } as const;

interface Traits {
  help: Help;
  /** Shown while it runs. Checks that take no time have none. */
  stage?: string;
  rank?: (typeof RANK)[keyof typeof RANK];
  /** Whether it points to a mistake that cleaning would bury. */
  isLikelySlip?: boolean;
  /** Whether it offers a shorter way to say the same. All from the rank of redundancy on do. */
  isSimplification?: boolean;
  /** Whether it knows the steps of a questionnaire. Other checks see only the rules that these stand for, which nobody wrote. */
  readsSteps?: boolean;
}

export function concernOf({ help, rank, isLikelySlip, isSimplification }: Traits): Concern {
  if (help.severity === "error") return "error";
  if (isLikelySlip) return "mistake";
  return isSimplification || (rank ?? 0) >= RANK.redundancy ? "simplification" : "note";
}

export interface Found extends Flaw {
  check: Check;
  describe(): Wording;
}

export interface Check extends Traits {
  /** Yields each flaw when it is proved, and nothing where it only pauses. */
  run(study: Study): Generator<Found | undefined>;
  /** Slow work that no squiggle waits for. It follows when all checks have run, and its flaws replace their earlier selves. */
  refinement?: Pick<Check, "run"> & { stage: string };
}

type Finder<Kind> = (study: Study) => Iterable<Kind | Pause>;

export function defineCheck<Kind extends Flaw>({
  find,
  refinement,
  describe,
  ...traits
}: Traits & {
  find: Finder<Kind>;
  refinement?: { stage: string; find: Finder<Kind> };
  describe: (flaw: Kind, study: Study) => Wording;
}): Check {
  const running = (finder: Finder<Kind>): Check["run"] =>
    function* (study) {
      for (const flaw of finder(study)) {
        if (!flaw) yield undefined;
        else if (traits.readsSteps || !flaw.rule?.step)
          yield { ...flaw, check, describe: () => describe(flaw, study) };
      }
    };
  const check: Check = {
    ...traits,
    run: running(find),
    refinement: refinement && { stage: refinement.stage, run: running(refinement.find) },
  };
  return check;
}
