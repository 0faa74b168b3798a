import type { Listing, LocatingResults, RecordSelection, TrialResults } from "../../../records/results";

/**
 * Few columns are in sight, so the telling ones come first: those of the chosen rule, then those most often
 * to change, then those in the rules that fail most. All records together keep the order of the file.
 * A first column that no rule uses is likely to identify the record, and stays first.
 */
export function columnOrder(
  variables: Listing["variables"],
  { rules }: Pick<TrialResults, "rules">,
  selection: RecordSelection,
  blamed: LocatingResults["blamed"] = [],
): number[] {
  const columns = [...variables.keys()];
  if (selection === "all") return columns;
  const chosen = typeof selection === "object" ? rules[selection.rule - 1]?.variables : undefined;
  const failures = new Map<string | null | undefined, number>();
  for (const { variables: names, fail } of rules)
    for (const name of names) failures.set(name, (failures.get(name) ?? 0) + fail);
  const scores: (typeof failures)[] = [
    new Map(chosen?.map((name) => [name, 1])),
    new Map(blamed.map(({ variable, count }) => [variable, count])),
    failures,
  ];
  const lead = (a: number, b: number) =>
    scores.map((score) => (score.get(variables[b]) ?? 0) - (score.get(variables[a]) ?? 0)).find(Boolean);
  const identifying = failures.has(variables[0]) ? [] : columns.splice(0, 1);
  return [...identifying, ...columns.sort((a, b) => lead(a, b) ?? 0)];
}
