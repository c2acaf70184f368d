import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ROOT } from "../../scripts/workspace.mjs";

/** The built checkout under test. Name a release's own to see that its guard describes it truly. */
export const CHECKOUT = resolve(process.env.SKIVE_CHECKOUT ?? ROOT);

/** Each folder here is a release. */
export const RELEASES = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => ({ name, folder: join(import.meta.dirname, name) }));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** A new folder, in which the checkout's packages are imported by name as a user would. */
export function projectOn(checkout) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "skive-release-")));
  const link = (from, name) =>
    symlinkSync(join(checkout, from), join(project, "node_modules", name), "junction");
  mkdirSync(join(project, "node_modules/@skive"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  for (const name of readdirSync(join(checkout, "packages"))) link(`packages/${name}`, `@skive/${name}`);
  link("packages/core/node_modules/zod", "zod");
  link("node_modules/@types", "@types");
  return project;
}

/** Runs Node in a folder, and returns what it prints. */
export function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** What the project's packages make of each file in a folder. */
export function openSaved(project, folder) {
  cpSync(join(import.meta.dirname, "open-saved.mjs"), join(project, "open-saved.mjs"));
  return JSON.parse(node(project, "open-saved.mjs", folder));
}
