// HiGHS, until it does what its URL says: `?does=abort|die|overrun`, with `&in=pool` to spare the search's own thread.
import { loadSolver as loadHighs } from "@skive/solver-adapters/highs";
import { Piscina } from "piscina";

const query = new URL(import.meta.url).searchParams;
const isUnruly = query.get("in") !== "pool" || Piscina.isWorkerThread;

const MISDEEDS = {
  abort() {
    throw new WebAssembly.RuntimeError("Aborted(OOM)");
  },
  die: () => process.exit(7),
  /** One real call that would take years: a market split, with no time limit. */
  overrun(highs) {
    const model = highs.createModel();
    const columns = Array.from({ length: 80 }, (_, j) => j);
    model.addColumns(columns.map(() => ({ cost: 0, lower: 0, upper: 1, integer: true })));
    let state = 1;
    const weight = () => {
      state = (state * 48271) % 2147483647;
      return state % 100;
    };
    model.addRows(
      Array.from({ length: 9 }, () => ({ lower: 2000, upper: 2000, columns, values: columns.map(weight) })),
    );
    model.solve();
  },
};

export async function loadSolver() {
  const highs = await loadHighs();
  const createModel = () =>
    Object.assign(highs.createModel(), { solve: () => MISDEEDS[query.get("does")](highs) });
  return isUnruly ? { ...highs, createModel } : highs;
}
