import { parseProblem } from "@skive/core";
import { CuttingSearch, searchCutting } from "../../src/internal.js";

export function openSearch(problem, options) {
  const search = new CuttingSearch(parseProblem(problem), options);
  search.offerWritten({ runs: [] });
  return search;
}

export async function solve(problem, options) {
  const search = openSearch(problem, options);
  return search.result(search.stopReason === "proof" ? "proof" : await searchCutting(search));
}
