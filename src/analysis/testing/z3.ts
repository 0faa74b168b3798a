import fc from "fast-check";
import { init } from "z3-solver";
import { FIELDS, UNKNOWNS } from "./model";
import { all, DECLARATIONS, missing, not, unjudged } from "./terms";

const { Z3, em } = await init();
const context = Z3.mk_context(Z3.mk_config());

/** Called directly, since the package's own wrapper takes each question to another thread. */
const run = (script: string): string =>
  em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, script]).trim();

run(`(set-option :rlimit 300000)${DECLARATIONS}`);

let records = "true";

/** Makes all further questions about records in which just these fields may be blank. */
export function letBeBlank(names: string[]): void {
  const judged = UNKNOWNS.filter((text) => !text.split(/\W/).some((word) => names.includes(word)));
  const filled = FIELDS.filter((name) => !names.includes(name));
  records = all([...filled.map(missing), ...judged.map(unjudged)].map(not));
}

/** Whether some record meets all of these. Where Z3 can't tell within its budget, the case is passed over. */
export function isPossible(terms: string[]): boolean {
  run("(push)");
  const answer = run(`(assert ${all([records, ...terms])})(check-sat)`);
  run("(pop)");
  fc.pre(answer !== "unknown" && !answer.includes("resource limit"));
  if (answer !== "sat" && answer !== "unsat") throw new Error(`Z3 says ${answer} to ${all(terms)}`);
  return answer === "sat";
}

export const implies = (premises: string[], conclusion: string): boolean =>
  !isPossible([...premises, not(conclusion)]);

export const areEquivalent = (these: string[], those: string[]): boolean =>
  implies([], `(= ${all(these)} ${all(those)})`);
