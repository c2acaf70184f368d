import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Problem } from "@skive/core";
import { readData } from "@skive/io";
import { PAPER_STUDIES, paperStudy, type Study, studyFromFile } from "@skive/studies";
import { EXIT, Failure } from "../errors/failure.js";
import { loadProblem } from "../files/load-problem.js";
import { readInput, STANDARD_INPUT } from "../files/read-input.js";
import type { StudyFlags } from "./flags.js";

/** The study that a name or a path stands for, and the files that were read for it. */
export async function loadStudy(
  name: string,
  flags: StudyFlags,
): Promise<{ study: Study; inputs: string[] }> {
  const { quick, seed, runs, solver } = flags;
  const inputs: string[] = [];
  const read = async (path: string): Promise<Problem> => {
    inputs.push(path);
    return (await loadProblem(path, {})).problem;
  };
  // Any other message would repeat the name, and with it a password.
  if (name.includes("://"))
    throw new Failure("A study is a name or a file. Give a URL with --redis.", EXIT.badInput);

  const isFile = name === STANDARD_INPUT || /[./\\]/.test(name) || existsSync(name);
  if (PAPER_STUDIES.includes(name) || !isFile) {
    const problem = flags.problem === undefined ? undefined : await read(flags.problem);
    return { study: paperStudy(name, { problem, quick, seed, runs, solver }), inputs };
  }
  if (flags.problem !== undefined)
    throw new Failure(
      '--problem is for the named experiments. A study file lists its own "problems".',
      EXIT.badInput,
    );
  const file = await readInput(name);
  const study = await studyFromFile(await readData(file), {
    source: file.name,
    loadProblem: (path) => read(resolve(dirname(name), path)),
    seed,
    runs: runs ?? (quick ? 1 : undefined),
    solver,
  });
  return { study, inputs: [name, ...inputs] };
}
