import { InputError } from "@skive/core";
import type { MipSolver, SolverModule } from "@skive/solver-adapters";

export async function loadSolverAt(url: string): Promise<MipSolver> {
  try {
    const module: SolverModule = await import(url);
    return await module.loadSolver();
  } catch (error) {
    const remedy = error instanceof Error ? error.message : String(error);
    throw new InputError([{ path: ["solver"], message: "could not be loaded", remedy }]);
  }
}
