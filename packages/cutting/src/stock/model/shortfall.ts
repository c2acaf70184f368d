import { type CostCurve, fromMillionths, leastPassing, toMillionths } from "@skive/core";

/** Relative error that is put down to floating point, when a curve is tested for being a line. */
const ROUNDING_NOISE = 1e-14;

/** What it costs to make fewer units of an order than the most that is useful. It is convex, and rises from 0. */
export class Shortfall {
  /** Any more would miss the service level. */
  readonly allowed: number;
  /** The cost of producing all the useful units, and their recourse. */
  readonly baseCost: number;
  /** The cost of each unit short, when all cost the same. */
  readonly rate: number | undefined;

  constructor(
    private readonly curve: CostCurve,
    private readonly production: number,
  ) {
    const allowed = curve.most - curve.least;
    this.allowed = allowed;
    this.baseCost = this.#totalAt(0);
    const rate = allowed > 0 ? fromMillionths(toMillionths(this.cost(allowed) / allowed)) : 0;
    const isOnLine = (short: number): boolean =>
      Math.abs(this.cost(short) - rate * short) <=
      ROUNDING_NOISE * (Math.abs(this.#totalAt(short)) + Math.abs(this.baseCost));
    if ([Math.min(1, allowed), Math.floor(allowed / 2), allowed].every(isOnLine)) this.rate = rate;
  }

  /** Demand is known, though a yield may leave part of the last unit unneeded. */
  get isFirm(): boolean {
    return this.rate !== undefined || this.allowed < 2 || this.marginal(2) >= this.steepest * (1 - 1e-9);
  }

  get steepest(): number {
    return this.allowed > 0 ? this.marginal(this.allowed) : 0;
  }

  cost(short: number): number {
    if (short > this.allowed) return Infinity;
    return this.rate === undefined ? this.#totalAt(short) - this.baseCost : this.rate * short;
  }

  /** Of the last unit of this shortfall. */
  marginal(short: number): number {
    return this.rate ?? this.cost(short) - this.cost(short - 1);
  }

  /** The best shortfall out of `wanted` units, if each can be had at this price. */
  bestAt(price: number, wanted: number): number {
    const most = Math.min(wanted, this.allowed);
    if (this.rate !== undefined) return this.rate < price ? most : 0;
    return leastPassing(0, most, (short) => short === most || this.marginal(short + 1) >= price);
  }

  /** The least that `wanted` units can cost, bought at this price or left short. */
  leastCostAt(price: number, wanted: number): number {
    const short = this.bestAt(price, wanted);
    return this.cost(short) + price * (wanted - short);
  }

  #totalAt(short: number): number {
    const made = this.curve.most - short;
    return this.curve.cost(made) + this.production * made;
  }
}
