import type { ContractCase } from "./contract-case.js";
import { inputCases } from "./input-cases.js";
import { integerCases } from "./integer-cases.js";
import { keptModelCases } from "./kept-model-cases.js";
import { limitCases } from "./limit-cases.js";
import { linearCases } from "./linear-cases.js";
import { magnitudeCases } from "./magnitude-cases.js";

export type { ContractCase };

/** What Skive relies on in a back end. Make each case a test in whichever runner you use. */
export const CONTRACT: readonly ContractCase[] = [
  ...linearCases,
  ...keptModelCases,
  ...integerCases,
  ...magnitudeCases,
  ...limitCases,
  ...inputCases,
];
