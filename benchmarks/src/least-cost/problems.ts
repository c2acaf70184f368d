import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Problem, parseProblem } from "@skive/core";

export const OWN_FOLDER = fileURLToPath(new URL("../../problems", import.meta.url));

export interface NamedProblem {
  name: string;
  problem: Problem;
}

/** A `.json` file is one problem, and a `.jsonl` file has a named one under `problem` on each line. */
export function problemsIn(folder: string): NamedProblem[] {
  return readdirSync(folder).flatMap((file): NamedProblem[] => {
    const text = (): string => readFileSync(join(folder, file), "utf8");
    if (file.endsWith(".json"))
      return [{ name: basename(file, ".json"), problem: parseProblem(JSON.parse(text()), file) }];
    if (!file.endsWith(".jsonl")) return [];
    const problems = text()
      .trim()
      .split("\n")
      .map((line) => parseProblem(JSON.parse(line).problem, file));
    return problems.map((problem) => ({ name: `${basename(file, ".jsonl")}/${problem.name}`, problem }));
  });
}
