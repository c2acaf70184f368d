import { dirname } from "node:path";
import { expect, test } from "vitest";
import { createProgram } from "../../packages/cli/dist/program.js";
import { DEFAULT_SETTINGS, DEFAULT_TWO_PHASE_SETTINGS } from "../../packages/saa/dist/index.js";
import { manifestOf } from "../../scripts/workspace.mjs";
import { commandsOf, FILES, PAGES, read, tokensOf } from "./pages.js";

// What the manual names in passing, and so never runs, must at least exist.

const { commands } = createProgram();
const flagsOf = (command) => ["--help", ...command.options.map(({ long }) => long)];
const SCRIPTS = FILES.filter((path) => path.endsWith("package.json")).flatMap((path) =>
  Object.keys(manifestOf(dirname(path)).scripts ?? {}),
);

function unknownNames(code: string, page: string) {
  const flags = code.match(/(?<!\S)--[a-z][a-z-]*/g) ?? [];
  const name = /^skive ([a-z]+)/.exec(code)?.[1];
  if (name) {
    const command = commands.find((known) => known.name() === name);
    return command ? flags.filter((flag) => !flagsOf(command).includes(flag)) : [name];
  }
  // The benchmarks have flags of their own.
  if (code.startsWith("--") && !page.includes("benchmarks"))
    return flags.filter((flag) => !commands.flatMap(flagsOf).includes(flag));
  const script = /^npm run (\S+)/.exec(code)?.[1];
  if (script) return SCRIPTS.includes(script) ? [] : [script];
  // Nothing is published, so nothing can be installed by name.
  return /^npm install .*(@skive\/\S+)/.exec(code)?.slice(1) ?? [];
}

test.each(PAGES)("the commands, flags and scripts in %s exist", (page) => {
  const code = [...tokensOf(page, "codespan").map(({ text }) => text), ...commandsOf(page)];
  expect(code.flatMap((text) => unknownNames(text, page))).toEqual([]);
});

const { timeLimit, gap, seed } = DEFAULT_SETTINGS;
test.each(Object.entries({ timeLimit, gap, seed, ...DEFAULT_TWO_PHASE_SETTINGS }))(
  "the help gives the library's default for %s",
  (setting, value) => {
    const solve = commands.find((command) => command.name() === "solve");
    const option = solve.options.find((known) => known.attributeName() === setting);
    expect(solve.createHelp().optionDescription(option)).toContain(`(default: ${value})`);
  },
);

test("no property test fixes its number of runs, which npm run fuzz must be able to raise", () => {
  const tests = FILES.filter((path) => path.endsWith(".test.ts"));
  expect(tests.filter((path) => /numRuns: \d/.test(read(path)))).toEqual([]);
});
