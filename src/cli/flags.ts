/** The words of a call, checked against what a command takes. */
import { parseArgs } from "node:util";

/** A wrong call. The message says what to change. */
export class UsageError extends Error {}

interface Flag {
  /** The name of its value in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

export type Flags = Record<string, Flag>;

export type FlagValues<Of extends Flags> = {
  [Name in keyof Of]?: Of[Name] extends { value: string } ? string : boolean;
};

export function parseFlags<Of extends Flags>(
  command: string,
  flags: Of,
  words: string[],
): { values: FlagValues<Of>; positionals: string[] } {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, since Node's own messages speak to programmers.
  const { values, positionals, tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(flags, token.name) ? flags[token.name] : undefined;
    if (!flag) throw new UsageError(`${command} has no option ${token.rawName}.`);
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith("--"));
    if (flag.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`);
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  // Each value has now been checked against its flag.
  return { values: values as FlagValues<Of>, positionals };
}

export function wholeNumber(flag: string, value: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
  throw new UsageError(
    `--${flag} takes a whole number${most < Number.MAX_SAFE_INTEGER ? ` up to ${most}` : ""}, not ${value}.`,
  );
}

/** A tab is hard to type in a shell, so it may be spelt out. */
export const separatorIn = (typed: string | undefined): string | undefined =>
  typed?.replace(/^(tab|\\t)$/i, "\t");
