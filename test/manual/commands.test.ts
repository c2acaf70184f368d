import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";
import { blocksOf, commandsIn, commandsOf, PAGES } from "./pages.js";

/** The only commands that are not run here. names.test.ts still checks their flags and scripts. */
const NOT_RUN = [
  { command: /^npm test$/, because: "CI runs it" },
  { command: /^npm start$/, because: "test/installs runs it in a fresh clone" },
  { command: /^npm run bench\b/, because: "benchmarks take minutes, and need an idle machine" },
  { command: /^skive web$/, because: "it serves until stopped, and the web app's tests drive it" },
  { command: /^skive .* --redis /, because: "it needs a server, which the tests of studies start" },
];

const isRun = (line: string) => !NOT_RUN.some(({ command }) => command.test(line));

function run(line: string, cwd: string) {
  const { status, stdout, stderr } = spawnSync("bash", ["-c", `skive() { "$NODE" "$BIN" "$@"; }; ${line}`], {
    cwd,
    encoding: "utf8",
    env: {
      ...process.env,
      NODE: process.execPath,
      BIN: join(ROOT, "packages/cli/dist/bin.js"),
      XDG_CACHE_HOME: join(cwd, "cache"),
    },
  });
  expect(status, `${line}\n${stderr}${stdout}`).toBe(0);
  for (const [, file] of line.matchAll(/--(?:out|leftovers) (\S+)/g))
    expect(existsSync(join(cwd, file)), `${line} writes ${file}`).toBe(true);
  return stdout;
}

/** A page may leave parts out with "…", and wrap lines as it likes. */
function expectToShow(whole: string, shown: string) {
  const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();
  for (const part of shown.split("…")) expect(squeezed(whole)).toContain(squeezed(part));
}

// Each page is followed from the top, in a folder that has only the examples.
test.each(PAGES.filter((page) => commandsOf(page).some(isRun)))("the commands in %s work", (page) => {
  const folder = mkdtempSync(join(tmpdir(), "skive-manual-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  let printed = "";
  for (const { language, file, text } of blocksOf(page)) {
    if (file?.startsWith("examples/")) expectToShow(readFileSync(join(folder, file), "utf8"), text);
    else if (file) writeFileSync(join(folder, file), `${text}\n`);
    else if (language === "sh")
      printed = commandsIn(text)
        .filter(isRun)
        .map((line) => run(line, folder))
        .join("");
    else if (language === "text" && printed) expectToShow(printed, text);
  }
});

test.each(NOT_RUN)("$command is still in the manual, and is not run because $because", ({ command }) => {
  expect(PAGES.flatMap(commandsOf)).toContainEqual(expect.stringMatching(command));
});
