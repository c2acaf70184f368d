import type { GLPK } from "glpk.js/node";
import type { MipSolver } from "../mip-solver.js";
import { solveWithGlpk } from "./solve.js";
import { StoredModel } from "./stored-model.js";

/** Starts GLPK. The glpk.js package is under the GPL, so it is an optional peer that you install yourself. */
export async function loadSolver(): Promise<MipSolver> {
  const glpk = await loadGlpk();
  return {
    name: "glpk",
    capabilities: { keepsBasis: false, mipBound: false, startingSolution: false, nodeLimit: false },
    createModel: () => new StoredModel((program, options) => solveWithGlpk(glpk, program, options)),
  };
}

async function loadGlpk(): Promise<GLPK> {
  try {
    return await (await import("glpk.js/node")).default();
  } catch (cause) {
    if ((cause as { code?: string }).code !== "ERR_MODULE_NOT_FOUND") throw cause;
    throw new Error(
      'GLPK is not installed. Run "npm install glpk.js" where Skive is installed (it is under the GPL), or use HiGHS.',
      { cause },
    );
  }
}
