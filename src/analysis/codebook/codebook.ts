/**
 * What a survey's documentation says of its variables. It lends labels and shows up slips, but is no premise:
 * which records pass, and so every proof, depends on the rules alone.
 */
export interface Codebook {
  /** The name of the file that it comes from. */
  source: string;
  variables: CodebookVariable[];
}

export interface CodebookVariable {
  name: string;
  label?: string;
  kind?: "number" | "integer" | "category" | "logical" | "text" | "date";
  /** Absent where the codebook lists none. Those of an amount may be only its codes for no answer. */
  codes?: Code[];
}

export interface Code {
  /** Without quotes: `1`, `small`. */
  code: string;
  label?: string;
}
