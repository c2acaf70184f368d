import type { CostCurve } from "@skive/core";
import { maxOf, minOf, sumOf } from "@skive/core/internal";
import {
  addColumn,
  addRow,
  type LinearModel,
  type Range,
  segmentColumns,
  type Term,
  Underestimate,
} from "@skive/search/internal";
import type { Job } from "../job/job.js";
import { cuttingCost, joiningCost, needsCut } from "../job/plan.js";
import type { Patterns } from "./all-patterns.js";

/** The MIP over listed patterns. Its first columns are their repeats: the cuttings, and then the joinings. */
export function patternModel(
  job: Job,
  patterns: Patterns,
  curves: readonly CostCurve[],
  ranges: readonly Range[],
): LinearModel {
  const model: LinearModel = { columns: [], rows: [] };
  const rows = {
    length: new Map<number, Term[]>(),
    bar: new Map<number, Term[]>(),
    order: new Map<number, Term[]>(),
  };
  const setups = new Map<string, Term[]>();
  const enter = <Key>(terms: Map<Key, Term[]>, key: Key, term: Term): void => {
    if (!terms.get(key)?.push(term)) terms.set(key, [term]);
  };
  const addRun = (segments: readonly number[], cost: number, upper: number, sign: number): number => {
    const column = addColumn(model, {
      name: `run_${model.columns.length}`,
      cost,
      lower: 0,
      upper,
      integer: true,
    });
    for (const length of new Set(segments))
      enter(rows.length, length, [column, sign * copiesOf(length, segments)]);
    return column;
  };

  const mostSegments = new Map<number, number>();
  for (const [k, { most }] of ranges.entries()) {
    const own = patterns.joinings.filter(({ order }) => order === k);
    for (const length of new Set(own.flatMap(({ segments }) => segments)))
      mostSegments.set(
        length,
        (mostSegments.get(length) ?? 0) + most * maxOf(own, ({ segments }) => copiesOf(length, segments)),
      );
  }
  for (const pattern of patterns.cuttings) {
    const { bar, segments } = pattern;
    const wanted = minOf(segments, (length) =>
      Math.floor((mostSegments.get(length) ?? 0) / copiesOf(length, segments)),
    );
    const column = addRun(segments, cuttingCost(job, pattern), Math.min(job.bars[bar].stock, wanted), 1);
    enter(rows.bar, bar, [column, 1]);
    if (job.costs.cutSetup > 0 && needsCut(job, pattern)) enter(setups, `cut ${column}`, [column, 1]);
  }
  for (const { order, segments } of patterns.joinings) {
    const column = addRun(segments, joiningCost(job, segments), ranges[order].most, -1);
    enter(rows.order, order, [column, 1]);
    if (job.costs.joinSetup > 0 && segments.length > 1) enter(setups, `join ${segments}`, [column, 1]);
  }

  for (const [key, runs] of setups) {
    const cost = key.startsWith("cut") ? job.costs.cutSetup : job.costs.joinSetup;
    const setup = addColumn(model, { name: "setup", cost, lower: 0, upper: 1, integer: true });
    for (const run of runs) addRow(model, "link", -Infinity, 0, [run, [setup, -model.columns[run[0]].upper]]);
  }
  for (const terms of rows.length.values()) addRow(model, "segments", 0, 0, terms);
  for (const [bar, terms] of rows.bar) addRow(model, "stock", -Infinity, job.bars[bar].stock, terms);
  for (const [k, range] of ranges.entries()) {
    const givenUp = segmentColumns(new Underestimate(curves[k], range, 0)).map(
      (segment): Term => [addColumn(model, { ...segment, name: "curve" }), 1],
    );
    addRow(model, "made", range.most, range.most, [...(rows.order.get(k) ?? []), ...givenUp]);
  }
  addColumn(model, {
    name: "constant",
    cost: sumOf(ranges, ({ most }, k) => curves[k].cost(most)),
    lower: 1,
    upper: 1,
  });
  return model;
}

function copiesOf(length: number, segments: readonly number[]): number {
  return segments.filter((other) => other === length).length;
}
