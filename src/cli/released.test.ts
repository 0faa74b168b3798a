/** Scripts rely on all of this. A later version may add to these lists, and never take from them. */
import { expect, test } from "vitest";
import { COMMANDS } from "./commands";
import { rulewright } from "./testing/run";

const words = (text) => text.trim().split(/\s+/);

/** A flag that takes a value ends in `=`. */
const READING = `--from= --encoding= --separator= --sheet= --header-row= --rule-column= --name-column=
  --label-column= --description-column= --group-column= --group= --non-negative`;
const WRITING = "--to= --output= -o= --strict --keep-definitions --big-m= --epsilon=";

test.each([
  ["serve", "--port= --no-open"],
  ["check", `--json --strict ${READING}`],
  ["simplify", `${WRITING} ${READING}`],
  ["convert", `${WRITING} ${READING}`],
  ["compare", `--json --strict ${READING}`],
  ["report", `--output= -o= --title= ${READING}`],
  [
    "test",
    `--locate --json --strict --output= -o= --tolerance= --weights= --seconds= --columns= --data-encoding=
    --data-separator= --data-decimal= --data-thousands= --data-sheet= ${READING}`,
  ],
])("%s keeps its flags", (command, released) => {
  const { flags } = COMMANDS.find(({ name }) => name === command);
  const spellings = Object.entries(flags).flatMap(([name, { short, value }]) =>
    [`--${name}`, ...(short ? [`-${short}`] : [])].map((spelling) => (value ? `${spelling}=` : spelling)),
  );
  expect(spellings).toEqual(expect.arrayContaining(words(released)));
});

const FILES = {
  "fine.rules": "x >= 1",
  "redundant.rules": "x >= 1\nx >= 0",
  "slip.rules": "IF id <> 1 OR id <> 2 THEN x >= 1",
  "contradictory.rules": "x > 1\nx < 0",
  "broken.rules": "x >",
  "other.rules": "y >= 1\nx <= 5",
  "passing.csv": "x\n1",
  "failing.csv": "x\n0",
  "unreadable.csv": "x\n1\nnone",
};

/** Such as `rules[].id`, for each field at any depth. */
function pathsIn(value, path = "") {
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, `${path}[]`));
  const fields = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return [path, ...fields.flatMap(([key, field]) => [`${path}.${key}`, ...pathsIn(field, `${path}.${key}`)])];
}

const DIFFERENCE = "rule line text record record.values[].name record.values[].value record.rest";

test.each([
  [
    "check redundant.rules",
    {
      "": "feasible verdict repair notes",
      ".rules[]": "id name line text redundant impliedBy kept analysed variables",
      ".variables[]": "name kind integer fixed lower lowerOpen upper upperOpen categories decided",
      ".findings[]": "code severity rule because line column endLine endColumn message notes",
    },
  ],
  ["check contradictory.rules", { ".repair": "drop provedSmallest" }],
  [
    "compare fine.rules other.rules",
    { "": "relation message", ".stricter[]": DIFFERENCE, ".looser[]": DIFFERENCE },
  ],
  [
    "test other.rules unreadable.csv --locate",
    {
      "": "notes",
      ".rules[]": "id name line text pass fail missing problem failsNearlyAll",
      ".records[]": "row failed change values status",
      ".unmatched[]": "variable suggestion",
      ".unreadable[]": "column needed count cells[].row cells[].address cells[].text",
    },
  ],
])("%s --json keeps its fields", async (call, released) => {
  const { out } = await rulewright(`${call} --json`, FILES);
  const paths = Object.entries(released).flatMap(([path, keys]) =>
    words(keys).map((key) => `${path}.${key}`),
  );
  expect(pathsIn(JSON.parse(out))).toEqual(expect.arrayContaining(paths));
});

test.each([
  ["check fine.rules", 0, 0],
  ["check redundant.rules", 0, 1],
  ["check contradictory.rules", 1, 1],
  ["check absent.rules", 2, 2],
  ["simplify redundant.rules", 0, 0],
  ["simplify slip.rules", 0, 1],
  ["simplify broken.rules", 1, 1],
  ["simplify contradictory.rules", 1, 1],
  ["convert contradictory.rules --to csv", 0, 0],
  ["convert slip.rules --to banff", 0, 1],
  ["convert broken.rules --to csv", 1, 1],
  ["convert fine.rules --to csv -o rules.xml", 0, 0],
  ["compare fine.rules redundant.rules", 0, 0],
  ["compare fine.rules other.rules", 0, 1],
  ["compare fine.rules broken.rules", 1, 1],
  ["report redundant.rules", 0, 2],
  ["report contradictory.rules", 1, 2],
  ["test fine.rules passing.csv", 0, 0],
  ["test fine.rules failing.csv", 0, 1],
  ["test fine.rules unreadable.csv", 0, 1],
  ["test other.rules passing.csv", 0, 1],
  ["test contradictory.rules passing.csv", 0, 1],
  ["test contradictory.rules passing.csv --locate", 1, 1],
  ["test broken.rules passing.csv", 1, 1],
  ["test fine.rules absent.csv", 2, 2],
])("%s exits with %i, and under --strict with %i", async (call, code, strictCode) => {
  expect((await rulewright(call, FILES)).code).toBe(code);
  expect((await rulewright(`${call} --strict`, FILES)).code).toBe(strictCode);
});
