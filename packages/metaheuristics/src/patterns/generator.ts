import {
  type Instance,
  type Pattern,
  patternKey,
  patternTotal,
  type Random,
  repairToMinimal,
} from "@skive/core";
import { type Budget, Flight } from "../swarm/flight.js";
import type { Optimiser } from "../swarm/swarm.js";
import { copiesFor } from "./copies.js";
import { Decoder } from "./decoder.js";

export interface PatternRequest {
  instance: Instance;
  /** An index into `instance.products`. */
  product: number;
  /** The pieces of each item that a pattern may hold. */
  stock: ArrayLike<number>;
  /** The most patterns to return. */
  count: number;
  /** Patterns that are not wanted again. */
  known: readonly Pattern[];
  random: Random;
  /** Return what there is at this `Date.now()` value. */
  deadline?: number;
}

export interface GeneratedPatterns {
  /** New, distinct and minimal for the product. */
  patterns: Pattern[];
  /** How many candidates were tried. */
  evaluations: number;
}

export type PatternGenerator = (request: PatternRequest) => GeneratedPatterns;

/** The paper's generator: the optimiser moves a key for each copy of an item, and fitness is the trim. */
export function randomKeyGenerator(optimiser: Optimiser, budget: Budget = {}): PatternGenerator {
  return ({ instance, product, stock, count, known, random, deadline = Infinity }) => {
    const target = instance.products[product];
    const copies = copiesFor(instance, target, stock, random);
    const reach = copies.items.reduce((sum, item, n) => sum + instance.widths[item] * copies.pieces[n], 0);
    if (reach < target.width || count < 1) return { patterns: [], evaluations: 0 };

    const decoder = new Decoder(instance, target, copies);
    const seen = new Set(known.map(patternKey));
    const kept: { pattern: Pattern; trim: number }[] = [];
    let trimToBeat = Infinity;
    const keep = (): void => {
      const pattern = repairToMinimal(instance, decoder.pattern(), target);
      const key = patternKey(pattern);
      if (seen.has(key)) return;
      seen.add(key);
      const trim = patternTotal(pattern, instance.widths) - target.width;
      kept.splice(kept.findLastIndex((other) => other.trim <= trim) + 1, 0, { pattern, trim });
      if (kept.length > count) kept.pop();
      if (kept.length === count) trimToBeat = kept[count - 1].trim;
    };
    const objective = (keys: Float64Array): number => {
      const trim = decoder.decode(keys);
      if (trim < trimToBeat) keep();
      return trim;
    };

    const lower = new Float64Array(copies.items.length);
    const flight = new Flight(optimiser, { objective, lower, upper: lower.map(() => 1) }, budget, random);
    // With a full list of exact patterns, the rest of the run could change nothing.
    while (!flight.finished && trimToBeat > 0 && Date.now() < deadline) flight.advance();
    return { patterns: kept.map(({ pattern }) => pattern), evaluations: flight.evaluations };
  };
}
