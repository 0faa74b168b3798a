/** The rule can't be tried on records. The message says why, to the user. */
export class CannotEvaluate extends Error {}
