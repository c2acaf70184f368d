import { type Problem, parseProblem } from "@skive/core";
import fc from "fast-check";

const ODD_LABELS = [
  "__proto__",
  "constructor",
  "Total",
  "Rack total",
  "'Total",
  "=1+1",
  "'=1",
  "-5",
  "---",
  "007",
  "1,200",
  "Id",
  "Width",
  "Yield",
  "_x0041_",
  '"',
  "''",
  "ditto",
];

const label = fc.oneof(
  fc.constantFrom(...ODD_LABELS),
  fc.string({ minLength: 1, unit: fc.constantFrom(..."aB1 ,;\t\n\"'<&=é木\x1b") }),
  fc.string({ minLength: 1, unit: "grapheme" }),
);

const material = fc.oneof(fc.constantFrom("Steel", "steel", "12", "12.0"), label);
const heading = fc.oneof(
  fc.constantFrom(
    "Material",
    "Grade",
    "Rack",
    "Reserved",
    "Status",
    "Qty",
    "Length",
    "Price/m",
    "A [material]",
  ),
  label.filter((text) => text !== "__proto__"),
);
const details = fc
  .dictionary(heading, fc.oneof(fc.constantFrom("0", "1", "no", "m", "scrap"), label), {
    minKeys: 1,
    maxKeys: 3,
  })
  .map((cells) => ({ ...cells }));

const decimal = (most: number, places: number, least = 0) =>
  fc.integer({ min: least, max: most * 10 ** places }).map((whole) => whole / 10 ** places);
export const width = fc.oneof(decimal(5000, 0, 1), decimal(500, 3, 1), decimal(500, 6, 1));
const cost = fc.oneof(decimal(900, 3), fc.double({ min: 1e-9, max: 1e9, noNaN: true }));
const share = decimal(1, 4);
const size = decimal(500, 3, 1);

const demand = fc.oneof(
  size,
  size.map((mean) => ({ type: "poisson", mean })),
  size.map((mean) => ({ type: "negative-binomial", mean, sd: mean + 1 })),
  fc.record({ type: fc.constantFrom("normal", "lognormal"), mean: size, sd: size }),
  size.map((max) => ({ type: "uniform", min: 0, max })),
  size.map((max) => ({ type: "triangular", min: -1, mode: 0, max })),
  fc.array(size, { minLength: 1 }).map((values) => ({ type: "empirical", values, weights: values })),
);
const yields = fc.oneof(share, fc.constant({ type: "beta", mean: 0.9, sd: 0.02 }));
const byId = <T extends { id?: string }>(row: fc.Arbitrary<T>, minLength: number) =>
  fc.uniqueArray(row, { minLength, maxLength: 4, selector: ({ id }) => id });

/** Least-cost problems that use every field. */
const joiningProblems: fc.Arbitrary<Problem> = fc
  .record(
    {
      name: label.map((text) => text.trim() || "x"),
      unit: fc.constantFrom("mm", "in", "Zoll", "px"),
      currency: fc.constantFrom("EUR", "$", "shells"),
      items: byId(
        fc.record(
          { id: label, width, available: fc.nat(1e9), cost, material, details },
          { requiredKeys: ["id", "width"] },
        ),
        0,
      ),
      products: byId(
        fc.record(
          {
            id: label,
            width,
            material,
            details,
            demand,
            shortageCost: cost,
            surplusCost: cost,
            yield: yields,
            value: cost,
            maxPieces: fc.integer({ min: 1, max: 9 }),
            maxWidth: fc.constant(5000.125),
            onHand: size,
            serviceLevel: fc.constant(0.975),
          },
          { requiredKeys: ["id", "width", "demand", "shortageCost"] },
        ),
        1,
      ),
      yield: yields,
      costs: fc.record(
        { production: cost, setup: cost, setupPerItem: cost, joint: cost },
        { requiredKeys: ["setup"] },
      ),
      periods: fc.array(fc.record({ units: size, yield: share, weight: size }, { requiredKeys: ["units"] }), {
        minLength: 1,
      }),
      jointLoss: fc.constant(0),
      maxSetups: fc.nat(9),
      allowOversize: fc.boolean(),
      display: fc.constant({ measure: "money" }),
    },
    { requiredKeys: ["items", "products"] },
  )
  .map(({ periods, ...fields }) => {
    const scenarios = periods?.map(({ units, ...period }) => ({
      ...period,
      demand: Object.fromEntries(fields.products.map(({ id }, k) => [id, units * (k + 1)])),
    }));
    return parseProblem({ version: 1, ...fields, ...(scenarios && { scenarios }) });
  });

const zones = fc.array(
  fc.tuple(decimal(5000, 3), width).map((ends) => ends.toSorted((a, b) => a - b)),
  { minLength: 1, maxLength: 3 },
);

const cuttingProblems: fc.Arbitrary<Problem> = fc
  .tuple(
    joiningProblems,
    fc.record(
      { kerf: width, endLoss: width, minSegment: width, minLeftover: width, leftoverValue: share },
      { requiredKeys: [] },
    ),
    fc.record({ cut: cost, cutSetup: cost }, { requiredKeys: [] }),
    fc.array(zones, { maxLength: 4 }),
  )
  .map(([{ maxSetups, allowOversize, costs: given, ...problem }, cutting, sawCosts, zonesOf]) => {
    const { setupPerItem, ...costs } = { ...given, ...sawCosts };
    // Stock and orders of like size, as the limits on segments ask.
    const sized = (row) => ({ ...row, width: Math.max(row.width, 10) });
    return parseProblem({
      ...problem,
      items: problem.items.map(sized),
      products: problem.products.map((row, k) => ({
        ...sized(row),
        ...(zonesOf[k] && { noJointZones: zonesOf[k] }),
      })),
      cutting,
      ...(Object.keys(costs).length > 0 && { costs }),
    });
  });

export const problems = fc.oneof(joiningProblems, cuttingProblems);
