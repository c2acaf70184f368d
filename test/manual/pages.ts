import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";
import { ROOT } from "../../scripts/workspace.mjs";

export const read = (path: string) => readFileSync(join(ROOT, path), "utf8");

/** The project's own files, whether or not they are committed yet. */
export const FILES = execFileSync("git", ["ls-files", "--cached", "--others", "--exclude-standard"], {
  cwd: ROOT,
  encoding: "utf8",
})
  .split("\n")
  .filter((path) => path && existsSync(join(ROOT, path)));

/** The manual and every README. Changelogs speak of the past, so they are left out. */
export const PAGES = FILES.filter((path) => /^docs\/.*\.md$|(^|\/)README\.md$/.test(path));

export function tokensOf(page: string, ...types: string[]) {
  const found: Token[] = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** A fence such as "```csv weeks.csv" names the file that the block shows. */
export function blocksOf(page: string) {
  return tokensOf(page, "code").map(({ lang = "", text }) => {
    const [language, file] = lang.split(" ");
    return { language, file, text };
  });
}

export function commandsIn(script: string) {
  return script
    .replace(/\\\n\s*/g, "")
    .split("\n")
    .map((line) => line.replace(/(^|\s)#.*/, "").trim())
    .filter(Boolean);
}

export function commandsOf(page: string) {
  return blocksOf(page).flatMap(({ language, text }) => (language === "sh" ? commandsIn(text) : []));
}
