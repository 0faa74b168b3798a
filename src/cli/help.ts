import { FORMAT_NAMES, FORMATS } from "../formats/formats";
import { type Command, usageOf } from "./command";

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export const overview = (commands: readonly Command[]): string => `\
Rulewright finds redundant, contradictory and suspicious edit rules, says why, and cleans them.

Usage: rulewright [COMMAND] [options]

Commands:
${columns(commands.map(({ name, operands, summary }) => [[name, ...operands].join(" "), summary]))}

Formats, recognised by extension and content:
${columns(FORMAT_NAMES.map((name) => [name, `${FORMATS[name].label} (.${FORMATS[name].extensions.join(", .")})`]))}

Exit codes:
  0  No errors
  1  Errors in the rules, or warnings under --strict
  2  A wrong call or an unreadable file

rulewright COMMAND --help lists the options of a command, and rulewright --version prints the version.`;

export function helpOf(command: Command): string {
  const flags = Object.entries(command.flags).map(([name, { value, short, help }]): [string, string] => [
    `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
  const parts = [
    `${command.summary}.`,
    `Usage: ${usageOf(command)}`,
    `Options:\n${columns(flags)}`,
    command.details,
  ];
  return parts.filter(Boolean).join("\n\n");
}
