import { InputError, parseProblem, type Uncertain } from "@skive/core";
import { CellFault } from "./cell.js";
import { refuseAmbiguity, type Settle } from "./numeral.js";
import { readDemand, readYield, spellUncertain } from "./uncertain.js";

const pointFirst: Settle = (numeral, readings) =>
  numeral.includes(".") ? readings["."] : refuseAmbiguity(numeral, readings);

/** A demand or yield cell on its own. Undefined when it cannot be read, or when no such distribution exists. */
export function parseUncertain(text: string): Uncertain | undefined {
  for (const read of text.includes("%") ? [readYield, readDemand] : [readDemand]) {
    try {
      const product = { id: "any", width: 1, demand: read(text.trim(), pointFirst), shortageCost: 0 };
      return parseProblem({ version: 1, items: [], products: [product] }).products[0].demand;
    } catch (error) {
      if (!(error instanceof CellFault || error instanceof InputError)) throw error;
    }
  }
  return undefined;
}

/** The inverse of `parseUncertain`. */
export function uncertainToText(value: Uncertain): string {
  return spellUncertain(value, String);
}
