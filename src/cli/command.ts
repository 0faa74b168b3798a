/** A command says what it takes, and its help, the checks on a call and its exit code follow from that. */
import type { Finding } from "../analysis/results";
import { withSeverity } from "../analysis/severity";
import { type Flags, type FlagValues, parseFlags, UsageError } from "./flags";
import type { Terminal } from "./terminal";

export const EXIT = { fine: 0, faultyRules: 1, noVerdict: 2 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** What a command found. Warnings count only under `--strict`. */
export interface Faults {
  hasErrors: boolean;
  hasWarnings?: boolean;
}

export const faultsIn = (findings: readonly Finding[]): Faults => ({
  hasErrors: withSeverity(findings, "error").length > 0,
  hasWarnings: withSeverity(findings, "warning").length > 0,
});

interface Description<Of extends Flags = Flags, Operands extends readonly string[] = readonly string[]> {
  name: string;
  summary: string;
  /** Their names in the help. Each is required. */
  operands: Operands;
  flags: Of;
  /** Shown below the flags. */
  details?: string;
}

type OperandValues<Operands> = { [Index in keyof Operands]: string };

interface Definition<Of extends Flags, Operands extends readonly string[]> extends Description<Of, Operands> {
  /** Import the engine in here and not at the top of the file, so that the other commands start without it. */
  run(operands: OperandValues<Operands>, flags: FlagValues<Of>, terminal: Terminal): Promise<Faults>;
}

export interface Command extends Description {
  /** `words` are those after the command's name. */
  call(words: string[], terminal: Terminal): Promise<ExitCode>;
}

export function defineCommand<const Of extends Flags, const Operands extends readonly string[]>({
  run,
  ...description
}: Definition<Of, Operands>): Command {
  return {
    ...description,
    async call(words, terminal) {
      const { values, positionals } = parseFlags(description.name, description.flags, words);
      const { hasErrors, hasWarnings } = await run(operandsIn(positionals, description), values, terminal);
      return hasErrors || (hasWarnings && "strict" in values) ? EXIT.faultyRules : EXIT.fine;
    },
  };
}

function operandsIn<Operands extends readonly string[]>(
  words: string[],
  command: Description<Flags, Operands>,
) {
  const [missing, surplus] = [command.operands[words.length], words[command.operands.length]];
  if (missing !== undefined) throw new UsageError(`${missing} is missing: ${usageOf(command)}`);
  if (surplus !== undefined) throw new UsageError(`${surplus} is one argument too many: ${usageOf(command)}`);
  return words as OperandValues<Operands>;
}

export const usageOf = ({ name, operands }: Description): string =>
  ["rulewright", name, ...operands, "[options]"].join(" ");
