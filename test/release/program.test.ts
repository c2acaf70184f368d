import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/workspace.mjs";
import { CHECKOUT, node, projectOn, RELEASES } from "./project.mjs";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

test.each(RELEASES)("the program written against $name compiles and runs", ({ folder }) => {
  const project = projectOn(CHECKOUT);
  onTestFinished(() => rmSync(project, { recursive: true }));
  cpSync(join(folder, "program.ts"), join(project, "program.ts"));
  node(
    project,
    TSC,
    ..."--strict --skipLibCheck --module nodenext --target es2023 --types node program.ts".split(" "),
  );
  expect(node(project, "program.js")).toContain("Every entry point works.");
});
