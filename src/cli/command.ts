/** A command says what it takes, and its help and the checks on a call follow from that. */
import { parseArgs } from "node:util";
import type { Terminal } from "./terminal";

export const EXIT = { fine: 0, faultyRules: 1, wrongCall: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A wrong call. The message says what to change. */
export class UsageError extends Error {}

interface Flag {
  /** The name of its value in the help. A flag without one is a switch. */
  value?: string;
  short?: string;
  help: string;
}

export type Flags = Record<string, Flag>;

export type Values<Of extends Flags> = {
  [Name in keyof Of]?: Of[Name] extends { value: string } ? string : boolean;
};

export interface Command<Of extends Flags = Flags, Operands extends readonly string[] = readonly string[]> {
  name: string;
  summary: string;
  /** Their names in the help. Each is required. */
  operands: Operands;
  flags: Of;
  /** Shown below the flags. */
  details?: string;
  /** Import the engine in here and not at the top of the file, so that the other commands start without it. */
  run(
    operands: { [Index in keyof Operands]: string },
    flags: Values<Of>,
    terminal: Terminal,
  ): Promise<ExitCode>;
}

export function defineCommand<const Of extends Flags, const Operands extends readonly string[]>(
  command: Command<Of, Operands>,
): Command {
  return command as unknown as Command;
}

export function parseCall(command: Command, words: string[]): { operands: string[]; flags: Values<Flags> } {
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
    ]),
  );
  // Not strict, since Node's own messages speak to programmers.
  const { values, positionals, tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = Object.hasOwn(command.flags, token.name) ? command.flags[token.name] : undefined;
    if (!flag) throw new UsageError(`${command.name} has no option ${token.rawName}.`);
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith("--"));
    if (flag.value && lacksValue)
      throw new UsageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`);
    if (!flag.value && token.value !== undefined) throw new UsageError(`${token.rawName} takes no value.`);
  }
  const [missing, surplus] = [command.operands[positionals.length], positionals[command.operands.length]];
  if (missing !== undefined) throw new UsageError(`${missing} is missing: ${usageOf(command)}`);
  if (surplus !== undefined) throw new UsageError(`${surplus} is one argument too many: ${usageOf(command)}`);
  return { operands: positionals, flags: values as Values<Flags> };
}

export const usageOf = ({ name, operands }: Command): string =>
  ["rulewright", name, ...operands, "[options]"].join(" ");

export function wholeNumber(flag: string, value: string, most = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
  throw new UsageError(
    `--${flag} takes a whole number${most < Number.MAX_SAFE_INTEGER ? ` up to ${most}` : ""}, not ${value}.`,
  );
}
