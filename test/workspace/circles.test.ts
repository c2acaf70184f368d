import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packageFolders, ROOT } from "../../scripts/workspace.mjs";
import { circles, importsIn } from "./imports.js";

test.each([...packageFolders(), "apps/web", "benchmarks"])(
  "the files and folders of %s point one way",
  (folder) => {
    const imports = importsIn(join(ROOT, folder, "src"));
    expect(imports.length).toBeGreaterThan(0);
    expect(circles(imports)).toEqual([]);
  },
);

function circlesAmong(files: Record<string, string>) {
  const source = mkdtempSync(join(tmpdir(), "skive-circles-"));
  onTestFinished(() => rmSync(source, { recursive: true }));
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(source, path)), { recursive: true });
    writeFileSync(join(source, path), code);
  }
  return circles(importsIn(source));
}

test.each([
  'import { a } from "./a.js";',
  'import type { A } from "./a.js";',
  'export * from "./a.js";',
  'const later = () => import("./a.js");',
  'type A = import("./a.js").A;',
])("a planted circle is found: %s", (code) => {
  expect(circlesAmong({ "a.tsx": 'import "./b.js";', "b.ts": code })).toEqual([["a → b", "b → a"]]);
});

test.each(["", "deep/"])("so are folders that point at each other through different files, in /%s", (at) => {
  const files = { [`${at}x/a.ts`]: 'import "../y/b.js";', [`${at}y/c.ts`]: 'import "../x/d.js";' };
  expect(circlesAmong(files)).toEqual([[`${at}x/a → ${at}y/b`, `${at}y/c → ${at}x/d`]]);
});

test("a folder may lie between two files of its parent", () => {
  expect(circlesAmong({ "x.ts": 'import "./x/a.js";', "x/a.ts": 'import "../base.js";' })).toEqual([]);
});
