/** Does one job in a process of its own. Results go out as they come, so those before a time cap count. */
import { writeSync } from "node:fs";
import { soundRecords } from "../records/generate";
import * as onRecords from "../records/rulewright";
import { locateOnZ3 } from "../records/z3";
import { askBigM } from "./big-m";
import { analyse, edit } from "./rulewright";
import { askZ3 } from "./z3";

const JOBS = { analyse, edit, askZ3, askBigM, soundRecords, ...onRecords, locateOnZ3 };

export type Jobs = typeof JOBS;

const RESULTS = 3;

const input = Buffer.concat(await process.stdin.toArray()).toString();
await JOBS[process.argv[2] as keyof Jobs](JSON.parse(input), (result) => {
  writeSync(RESULTS, `${JSON.stringify(result)}\n`);
});
// Z3 leaves threads behind.
process.exit();
