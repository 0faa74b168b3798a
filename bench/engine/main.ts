/** `npm run bench`. docs/performance.md describes the method. */
import { readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { readRules } from "../../src/formats/read";
import type { Row, Table } from "./figures";
import { generate, SHAPES, TENFOLD } from "./generate";
import { Subject } from "./subject";
import { PARTS } from "./tables";

const SEEDS = Array.from({ length: 10 }, (_, index) => String(43 + index));

const USAGE = `npm run bench -- [--part ${Object.keys(PARTS).join("|")}]… [--seed NUMBER]… [--cap SECONDS] [--files-only] [FILE]…`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    part: { type: "string", multiple: true, default: Object.keys(PARTS) },
    cap: { type: "string", default: "300" },
    seed: { type: "string", multiple: true, default: SEEDS },
    "files-only": { type: "boolean", default: false },
  },
});
const cap = Number(values.cap);
const areSeeds = values.seed.every((seed) => /^\d{1,9}$/.test(seed));
if (!(cap > 0) || !areSeeds || !values.part.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`Usage: ${USAGE}`);
  process.exit(2);
}

const subjects = values["files-only"]
  ? []
  : [
      ...Object.entries(SHAPES).map(
        ([name, shape], index) => new Subject(name, generate(shape, index + 1), cap),
      ),
      ...values.seed.map((seed) => new Subject(`tenfold ${seed}`, generate(TENFOLD, Number(seed)), cap)),
    ];
for (const path of positionals) {
  const { text } = await readRules({ name: basename(path), bytes: readFileSync(path) });
  subjects.push(new Subject(basename(path), text, cap));
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)} at the start`,
);
for (const table of values.part.flatMap((part) => PARTS[part] ?? [])) print(table);

function print(table: Table): void {
  const printRow = (cells: Row) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${table.title}\n`);
  printRow(["Set", ...table.columns]);
  printRow(["---", ...table.columns.map(() => "--:")]);
  for (const subject of subjects) {
    const row = table.row?.(subject);
    if (row) printRow([subject.name, ...row]);
  }
  for (const row of table.moreRows?.(subjects) ?? []) printRow(row);
}
