/** All output goes through here, so that no text from a file can steer the terminal. */
import type { Severity } from "../analysis/results";
import { SEVERITY_NOUNS } from "../analysis/severity";
import { onOneLine, unicodeEscapeOf } from "../common/words";

interface Stream {
  write(content: string | Uint8Array): unknown;
  isTTY?: boolean;
}

const COLOURS = { error: "1;31", warning: "1;33", info: "1;36", strong: "1", faint: "2" };

type Tone = keyof typeof COLOURS;

/** Text, or pieces of text of which some have a tone. */
type Line = string | (string | [Tone, string])[];

/** Control characters but for tabs and line ends, and the marks that turn the direction of writing. */
const STEERING = /(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** As JSON writes them, so that JSON stays valid. */
export const harmless = (text: string): string => text.replace(STEERING, unicodeEscapeOf);

/** About what a terminal shows in one row. */
export const WIDTH = 110;

/** A rule or a record, cut to what a few rows of the terminal hold. */
export const fitted = (text: string): string => onOneLine(text, 3 * WIDTH);

export class Terminal {
  constructor(
    private readonly output: Stream,
    private readonly errors: Stream,
  ) {}

  /** Whether standard output is a screen, and not a file or a pipe. */
  get isScreen(): boolean {
    return this.output.isTTY ?? false;
  }

  out(line: Line = ""): void {
    writeLine(this.output, line);
  }

  err(line: Line = ""): void {
    writeLine(this.errors, line);
  }

  /** A line on standard error that starts with how serious it is. */
  say(severity: Severity, message: string): void {
    this.err([[severity, `${SEVERITY_NOUNS[severity]}: `], message]);
  }

  json(value: unknown): void {
    this.out(JSON.stringify(value, null, 2));
  }

  /** The content of a file. It is exact where it goes to a file or a pipe. */
  content(content: string | Uint8Array): void {
    this.output.write(this.isScreen && typeof content === "string" ? harmless(content) : content);
  }
}

function writeLine(stream: Stream, line: Line): void {
  const hasColour = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  const pieces = (typeof line === "string" ? [line] : line).map((piece) => {
    if (typeof piece === "string") return harmless(piece);
    const [tone, text] = piece;
    return hasColour ? `\x1b[${COLOURS[tone]}m${harmless(text)}\x1b[0m` : harmless(text);
  });
  stream.write(`${pieces.join("")}\n`);
}
