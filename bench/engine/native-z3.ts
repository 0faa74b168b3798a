/** Native Z3, through its Python module, where that is installed. */
import { spawnSync } from "node:child_process";
import { questionsOn } from "./questions";
import { scriptOf } from "./z3";

/** Debian's `python3-z3` serves the system's Python, which need not be the first on the path. */
const PYTHONS = ["python3", "/usr/bin/python3"];

export interface NativeRun {
  time: number;
  /** Null where the cap stopped it. */
  redundant: number[] | null;
}

export function askNativeZ3(text: string, seconds: number): NativeRun | undefined {
  const python = PYTHONS.find((each) => spawnSync(each, ["-c", "import z3"]).status === 0);
  if (!python) return undefined;
  const { rules, asked } = questionsOn(text);
  const ids = (some: typeof rules) => some.map(({ id }) => id);
  const { stdout, stderr, status } = spawnSync(python, ["bench/engine/native-z3.py"], {
    input: JSON.stringify({ script: scriptOf(rules), rules: ids(rules), asked: ids(asked), seconds }),
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`Native Z3 failed: ${stderr.slice(-2000)}`);
  return JSON.parse(stdout);
}
