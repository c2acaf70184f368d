import highsLoader, { type Highs, type InitOptions } from "highs";
import type { MipSolver } from "../mip-solver.js";
import { HighsModel } from "./highs-model.js";

export interface HighsOptions {
  /** Where `highs.wasm` is served. A bundler gives it as `import wasmUrl from "highs/runtime?url"`. */
  wasmUrl?: string;
}

// The package declares CommonJS types for its ES module, so its default export needs retyping.
const loadHighs = highsLoader as unknown as (options: InitOptions) => Promise<Highs>;

/** Starts a HiGHS runtime of its own. Load one for each thread, and keep it. */
export async function loadSolver({ wasmUrl }: HighsOptions = {}): Promise<MipSolver> {
  const silence = (): void => {};
  const highs = await loadHighs({
    print: silence,
    printErr: silence,
    ...(wasmUrl && { locateFile: () => wasmUrl }),
  });
  return {
    name: "highs",
    capabilities: { keepsBasis: true, mipBound: true, startingSolution: true, nodeLimit: true },
    createModel: () => new HighsModel(highs.createModel()),
  };
}
