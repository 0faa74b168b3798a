/** How to describe a function of a spreadsheet, SPSS, Stata, SAS or SQL, and what it means here. */

interface Call {
  /** In lower case. */
  name: string;
  isLowerCase: boolean;
  /** Whether it is in lower case, in a rule that is spelled as R. */
  mayBeR: boolean;
  /** The arguments, before runs among them are written out. */
  written: string[];
  /** The rest of the rule, on either side of the call. */
  before: string;
  after: string;
}

export interface Entry {
  names: string;
  /** `$0` is the name as written. */
  say: string;
  takesList?: boolean;
  /** The meanings, the likeliest first. Nothing where this call is no habit. */
  write(values: string[], call: Call): string | string[] | undefined | false;
}

export const UNKNOWN = "$0 is no function here or in R, so this can't be checked as it stands.";

export const enclosed = (values: string[]) => values.map((value) => `(${value})`);
export const joined = (values: string[], sign: string) => `(${enclosed(values).join(` ${sign} `)})`;
export const callOf = (name: string, values: string[], option = "") =>
  `${name}(${enclosed(values).join(", ")}${option})`;
export const isLiteral = (value: string) => /^(?:-?\.?\d[\d.]*|["'].*["'])$/.test(value);

/** A function with a fixed number of arguments, which the templates give as `$1`, `$2` and so on. */
export function fixed(names: string, templates: string | string[], say = UNKNOWN): Entry {
  const arity = Math.max(0, ...[...String(templates).matchAll(/\$(\d)/g)].map(([, digit]) => Number(digit)));
  const write = (values: string[]) =>
    values.length === arity &&
    [templates]
      .flat()
      .map((each) => `(${each.replace(/\$(\d)/g, (_, at: string) => `(${values[Number(at) - 1]})`)})`);
  return { names, say, write };
}

/** One that R has too, and that is no habit in R's own lower case. */
export const inCapitals = (entry: Entry): Entry => ({
  ...entry,
  write: (values, call) => !call.isLowerCase && entry.write(values, call),
});
