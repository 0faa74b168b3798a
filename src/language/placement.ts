/** Where the statements of a text stood in the file that they were read from. All of it is plain data. */

/** A line of a text file, or a row of a table. Rows count as a spreadsheet shows them. */
export interface Source {
  /** Only for a file that the opened one includes. */
  file?: string;
  line?: number;
  /** Only for a workbook. */
  sheet?: string;
  row?: number;
}

/** The system that runs the file does not take a rule as we do. It holds for as long as the rule is unchanged. */
export interface ReadingWarning {
  code: "ignored-in-r" | "misread-in-r";
  message: string;
  /** `rule` takes the place of the statement's source. */
  fix?: { title: string; rule: string };
}

export interface Placement {
  /** Where the statement starts in the text as it was read. */
  line: number;
  /** Absent for a rule that the file does not spell out, such as Banff's `x >= 0`. */
  source?: Source;
  warnings?: ReadingWarning[];
}
