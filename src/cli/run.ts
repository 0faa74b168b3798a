import { version } from "../../package.json";
import { list } from "../common/words";
import { FileError } from "../formats/file-error";
import { type Command, EXIT, type ExitCode } from "./command";
import { COMMANDS } from "./commands";
import { UsageError } from "./flags";
import { helpOf, overview } from "./help";
import type { Terminal } from "./terminal";

const isHelp = (word?: string) => word === "--help" || word === "-h";

/** Never throws. A failure of our own ends with code 2, so that it can't pass for a verdict on the rules. */
export async function run(words: string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await dispatch(words, terminal);
  } catch (error) {
    const isExpected = error instanceof UsageError || error instanceof FileError;
    const trace = error instanceof Error ? error.stack : String(error);
    terminal.say(
      "error",
      isExpected ? error.message : `Rulewright itself failed, and gives no verdict.\n${trace}`,
    );
    if (error instanceof UsageError) {
      const command = COMMANDS.find(({ name }) => name === words[0]);
      terminal.err(`See rulewright ${command ? `${command.name} ` : ""}--help.`);
    }
    return EXIT.noVerdict;
  }
}

async function dispatch(words: string[], terminal: Terminal): Promise<ExitCode> {
  const [first, ...rest] = words;
  const print = (text: string) => {
    terminal.out(text);
    return EXIT.fine;
  };
  if (first === "--version" || first === "-v") return print(version);
  if (first === "help" || isHelp(first))
    return print(rest[0] ? helpOf(commandNamed(rest[0])) : overview(COMMANDS));
  const isNamed = first !== undefined && !first.startsWith("-");
  const command = commandNamed(isNamed ? first : "serve");
  if (words.some(isHelp)) return print(helpOf(command));
  return command.call(isNamed ? rest : words, terminal);
}

function commandNamed(name: string): Command {
  const command = COMMANDS.find((each) => each.name === name);
  if (command) return command;
  const advice = name.includes(".")
    ? `To check that file, run rulewright check ${name}.`
    : `The commands are ${list(COMMANDS.map((each) => each.name))}.`;
  throw new UsageError(`There is no command ${name}. ${advice}`);
}
