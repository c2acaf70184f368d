import { expect, test } from "vitest";
import { brokenCommands, describeCommands } from "./flags.mjs";
import { CHECKOUT, RELEASES, readJson } from "./project.mjs";

const today = await describeCommands(CHECKOUT);

test.each(RELEASES)("every command and flag of $name is still taken", ({ folder }) => {
  expect(brokenCommands(readJson(folder, "flags.json"), today)).toEqual([]);
});

test.each([
  [["web is gone"], (commands) => delete commands.web],
  [["solve --gap is gone"], ({ solve }) => delete solve.takes["--gap"]],
  [["solve --solver refuses highs"], ({ solve }) => solve.takes["--solver"].shift()],
  [["solve --json refuses (no value)"], ({ solve }) => solve.takes["--json"].fill("yes")],
  [["init now needs argument 1"], ({ init }) => init.needs.push("argument 1")],
  [[], ({ solve }) => Object.assign(solve.takes, { "--new": ["1"] })],
])("a planted change is told as %j", (breaks, change) => {
  const changed = structuredClone(today);
  change(changed);
  expect(brokenCommands(today, changed)).toEqual(breaks);
});
