import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^[^\0].*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Writes the licence of each package in a bundle. Vite's own list leaves out workers, and so the solver. */
export function licences(fileName: string): Plugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      const modules = Object.values(bundle).flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
      const folders = new Set(modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
      this.emitFile({ type: "asset", fileName, source: [...folders].map(notice).sort().join("\n\n") });
    },
  };
}

function notice(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const { name, version, license = "" } = JSON.parse(read("package.json"));
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `## ${name} ${version}\n\n${file ? read(file).trim() : license}`;
}
