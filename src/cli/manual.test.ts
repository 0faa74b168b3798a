import { expect, test } from "vitest";
import manual from "../../docs/command-line.md?raw";
import { rulewright } from "./testing/run";

test("the manual's example prints what the manual shows", async () => {
  const [, rules, call, shown] = /```rules\n(.*?)```.*?```console\n\$ rulewright (.*?)\n(.*?)```/s.exec(
    manual,
  )!;
  expect((await rulewright(call, { "ages.rules": rules })).out).toBe(shown);
});
