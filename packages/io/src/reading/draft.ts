import { InputError, type Item, type Problem, parseProblem } from "@skive/core";
import { type Cell, CellFault } from "../cells/cell.js";
import { currencyIn, readMoney, readQuantity, readShare, readYesOrNo } from "../cells/figures.js";
import { readLabel } from "../cells/label.js";
import { readLength } from "../cells/length.js";
import type { Settle } from "../cells/numeral.js";
import { splitRate } from "../cells/rate.js";
import { readDemand, readYield } from "../cells/uncertain.js";
import { type Unit, unitNamed } from "../cells/units.js";
import { readZones } from "../cells/zones.js";
import type { Findings } from "../tables/findings.js";
import type { Place } from "../tables/table.js";
import { type Scale, unifyUnits } from "./ruler.js";

/** Writes a cell's value into a field of an item, a product or the problem. */
export type Writer = (owner: object, cell: Cell, place: () => Place) => void;

/** A column or a setting. */
export interface Source {
  name: string;
  note: string;
  settle: Settle;
  /** A table, whose widths a program may have written with too many decimals. */
  mayRound?: boolean;
}

const LENGTHS = ["width", "maxWidth", "jointLoss", "kerf", "endLoss", "minSegment", "minLeftover"];
const COSTS = [
  "cost",
  "surplusCost",
  "shortageCost",
  "value",
  "production",
  "setup",
  "setupPerItem",
  "joint",
  "cut",
  "cutSetup",
];

/** A problem that is being filled in from cells. It remembers the cells, so that core's faults can point to them. */
export class ProblemDraft {
  readonly #scales: Scale[] = [];
  readonly #origins = new Map<unknown, (field: string) => Place | undefined>();
  readonly #rates: { item: Item; per: Unit; cell: Cell; place: () => Place }[] = [];
  #currency: string | undefined;

  constructor(
    readonly problem: Problem,
    readonly findings: Findings,
  ) {}

  /** Later origins come before earlier ones. */
  trace(owner: object, origin: (field: string) => Place | undefined): void {
    const earlier = this.#origins.get(owner);
    this.#origins.set(owner, earlier ? (field) => origin(field) ?? earlier(field) : origin);
  }

  /** Another product from the same cells. */
  copy<Owner extends object>(owner: Owner): Owner {
    const copy = { ...owner };
    this.trace(copy, (field) => this.#origins.get(owner)?.(field));
    return copy;
  }

  /** A cell that cannot be read leaves a 0, so that the rest of the problem can still be checked. */
  writerFor(field: string, source: Source): Writer {
    if (LENGTHS.includes(field)) return this.#lengthWriter(field, source);
    if (field === "noJointZones") return this.#zonesWriter(source);
    return (owner, cell, place) => {
      const rate = field === "cost" ? splitRate(cell) : undefined;
      if (rate) this.#rates.push({ item: owner as Item, per: rate.per, cell, place });
      const value = this.findings.attempt(cell, place, () => this.#read(field, rate?.rest ?? cell, source));
      Reflect.set(owner, field, value ?? 0);
    };
  }

  /** Widths are known only after this. */
  settleUnits(fixed: boolean): void {
    const { problem } = this;
    const declared = typeof problem.unit === "string" ? problem.unit : undefined;
    const unit = unifyUnits(this.#scales, declared, fixed, this.findings);
    if (unit !== undefined) problem.unit = unit;
    if (this.#currency) problem.currency ??= this.#currency;
  }

  /** Turns each price by length into that of a piece. Returns the faults, which matter only if costs do. */
  priceByLength(): () => void {
    const unit = unitNamed(this.problem.unit);
    const unpriced = this.#rates.filter(({ per }) => per.base !== unit?.base);
    for (const { item, per } of this.#rates) {
      if (per.base !== unit?.base) delete item.cost;
      else item.cost = Number((((item.cost ?? 0) * item.width * unit.size) / per.size).toPrecision(12));
    }
    return () => {
      for (const { per, cell, place } of unpriced.slice(0, 1)) {
        const remedy = `Give the price of a piece, or name the widths' unit with ${this.findings.option("unit")}.`;
        const widths = unit ? `are in ${unit.symbol}` : "have no unit";
        this.findings.fault(place(), `is a price per ${per.symbol}, and the widths ${widths}`, remedy, cell);
      }
    };
  }

  /** Throws every fault, ours and core's. `source` is the file that fields with no cell came from. */
  finish(source?: string): Problem {
    let problem: Problem | undefined;
    try {
      problem = parseProblem(this.problem);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { path, message, remedy, value } of error.issues) {
        const { place, inner } = this.#locate(path);
        if (place.location && Array.isArray(value) && value.length === 0) {
          this.findings.fault(place, "has no rows below its header", "Add at least one.");
          continue;
        }
        this.findings.fault(place, inner === undefined ? message : `its ${inner} ${message}`, remedy, value);
      }
    }
    this.findings.throwIfAny(source);
    return problem as Problem;
  }

  /** `inner` is the part of the cell at fault, such as a distribution's sd. */
  #locate(path: Place["path"]): { place: Place; inner?: string | number } {
    let found: { place: Place; inner?: string | number } = { place: { path } };
    let owner: unknown = this.problem;
    for (const [n, key] of path.entries()) {
      const place = this.#origins.get(owner)?.(String(key));
      if (place) found = { place, inner: typeof path[n + 1] === "string" ? path[n + 1] : undefined };
      owner = Object(owner)[key];
    }
    return found;
  }

  #lengthWriter(field: string, { name, note, settle, mayRound }: Source): Writer {
    const scale: Scale = { name, unit: unitNamed(note), mayRound, marks: [] };
    this.#scales.push(scale);
    return (owner, cell, place) => {
      Reflect.set(owner, field, 0);
      const length = this.findings.attempt(cell, place, () => {
        if (cell === "") throw new CellFault("has no width", "Fill it in, or remove the row.");
        return readLength(cell, settle);
      });
      const set = (width: number, text: string | undefined): void => {
        Reflect.set(owner, field, width);
        if (field === "width" && text !== undefined) Reflect.set(owner, "widthText", text);
      };
      if (length) scale.marks.push({ ...length, cell, place, set });
    };
  }

  #zonesWriter({ name, note, settle }: Source): Writer {
    const scale: Scale = { name, unit: unitNamed(note), needsSoleUnit: true, marks: [] };
    this.#scales.push(scale);
    return (owner, cell, place) => {
      const lengths = this.findings.attempt(cell, place, () => readZones(cell, settle)) ?? [];
      const zones = lengths.map((ends) => {
        const zone = [0, 0];
        for (const [n, end] of ends.entries())
          scale.marks.push({ ...end, cell, place, set: (width) => void zone.splice(n, 1, width) });
        return zone;
      });
      Reflect.set(owner, "noJointZones", zones);
    };
  }

  #read(field: string, cell: Cell, { note, settle }: Source): unknown {
    if (COSTS.includes(field)) return this.#readCost(cell, note, settle);
    switch (field) {
      case "id":
        return readLabel(cell);
      case "name":
      case "unit":
      case "currency":
      case "measure":
        return String(cell);
      case "demand":
        return readDemand(cell, settle);
      case "yield":
        return readYield(cell, settle, note === "%");
      case "serviceLevel":
      case "leftoverValue":
        return readShare(cell, settle, note === "%");
      case "allowOversize":
        return readYesOrNo(cell);
      default:
        return readQuantity(cell, settle);
    }
  }

  #readCost(cell: Cell, note: string, settle: Settle): number {
    const cost = readMoney(cell, settle);
    const currency = currencyIn(String(cell)) ?? currencyIn(note);
    this.#currency ??= currency;
    // A dollar sign stands for any dollar.
    const pair = [currency, this.#currency];
    if (
      !currency ||
      currency === this.#currency ||
      (pair.includes("$") && pair.some((code) => code?.endsWith("D")))
    )
      return cost;
    throw new CellFault(`is in ${currency}, and other costs are in ${this.#currency}`, "Use one currency.");
  }
}
