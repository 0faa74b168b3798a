import type { CleaningCounts } from "../analysis/results";

/** What is proved of every cleaning. */
export const SAME_RECORDS = "Exactly the same complete records pass.";

/** The proof says nothing of records with gaps, which matters once a rule is removed. */
export const describeProof = ({ redundantRules }: CleaningCounts): string =>
  redundantRules > 0
    ? `${SAME_RECORDS} In a record with gaps, a removed rule can be the only one to catch an error.`
    : SAME_RECORDS;
