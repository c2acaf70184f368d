import { existsSync } from "node:fs";
import { PROBLEM_FORMATS, writeStarter } from "@skive/io";
import { EXIT, Failure } from "../errors/failure.js";
import { checkOutput, writeOutput } from "../files/write-output.js";
import { warn } from "../terminal/streams.js";

export async function run(path: string): Promise<void> {
  const format = await checkOutput("init", path, { extensions: PROBLEM_FORMATS, inputs: [] });
  if (existsSync(path)) throw new Failure(`${path}: already exists. Name a new file.`, EXIT.badInput);
  await writeOutput(path, await writeStarter(format));
  warn(`Wrote ${path}. Put in your own figures, then run: skive solve ${path}`);
}
