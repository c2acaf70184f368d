import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const IMPORT = /\b(?:from |import ?\(?)"((?:\.|@skive\/)[^"]*)"/g;
const own = createRequire(import.meta.url);
let known: string | undefined;

/**
 * Names the code that runs a job, since other code may give other plans. A version number would not do: the
 * packages beneath this one change without it, and so does every commit that is installed from git.
 */
export function release(): string {
  if (known) return known;
  const digest = createHash("sha256").update(solverVersion("highs"));
  // The set grows as it is walked, until it holds every file of Skive's that a job can load.
  const files = new Set([fileURLToPath(new URL("./thread.js", import.meta.url))]);
  for (const file of files) {
    const code = readFileSync(file, "utf8").replaceAll("\r", "");
    digest.update(code);
    for (const [, name] of code.matchAll(IMPORT))
      files.add(name.startsWith(".") ? join(dirname(file), name) : createRequire(file).resolve(name));
  }
  known = `${own("../../package.json").version}-${digest.digest("hex").slice(0, 8)}`;
  return known;
}

const versions = new Map<string, string>();

/** Of a solver's npm package, as the adapters would find it. Empty when it is not installed. */
export function solverVersion(name: string): string {
  if (!versions.has(name)) {
    const folders = createRequire(own.resolve("@skive/solver-adapters")).resolve.paths(name) ?? [];
    const manifest = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
    versions.set(name, manifest ? own(manifest).version : "");
  }
  return versions.get(name) as string;
}
