import { expect, test } from "vitest";
import { parse } from "../language/parser";
import { PHRASES, STEPS, termAt } from "./vocabulary";

test.each([...Object.values(PHRASES), ...Object.values(STEPS)])(
  "$usage can be read, and its first word leads back to it",
  async ({ label, usage }) => {
    const line = /^(?:DATE|SUM|x1|80)/.test(usage) ? `z > ${usage}` : usage;
    expect(parse(line).statements).toMatchObject([{ kind: "rule" }]);
    expect(await termAt(line, line.indexOf(label.split(" ")[0]!))).toMatchObject({ label });
  },
);

test("a function is explained, and a variable with the name of a function or a phrase's word is not", async () => {
  expect(await termAt("nchar(code) = 4", 2)).toMatchObject({
    usage: expect.stringMatching(/^nchar\(/),
    end: 5,
  });
  for (const line of ["nchar > 0", "date > 0", "ask > 0", "mine(x) > 0"])
    expect(await termAt(line, 2)).toBeUndefined();
});
