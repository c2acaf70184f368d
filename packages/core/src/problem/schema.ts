import { z } from "zod";
import { isExactWidth } from "./exact-width.js";
import { LIMITS } from "./limits.js";
import type { Problem } from "./problem.js";

const text = z.string().max(LIMITS.textLength);
const id = text.min(1).describe("Any text that is unique in its list.");
const widthText = text.describe("The width as its author wrote it. Only reports read it.");
const amount = z.number().min(0).max(LIMITS.count);
const signedAmount = z.number().min(-LIMITS.count).max(LIMITS.count);
const count = amount.int();
const cost = z.number().min(0).max(LIMITS.cost);
const share = z.number().min(0).max(1);
const weight = z.number().min(0).max(LIMITS.cost);
const length = z
  .number()
  .max(LIMITS.width)
  .refine((value) => Math.abs(value) > LIMITS.width || isExactWidth(value), {
    error: `has more than ${LIMITS.decimalPlaces} decimal places`,
    params: { remedy: "Round it, or use a smaller unit." },
  });
const width = length.positive();

const distribution = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("poisson"), mean: amount }),
  z.strictObject({ type: z.literal("negative-binomial"), mean: amount.positive(), sd: amount }),
  z.strictObject({ type: z.literal("normal"), mean: signedAmount, sd: amount }),
  z.strictObject({ type: z.literal("lognormal"), mean: amount.positive(), sd: amount }),
  z.strictObject({ type: z.literal("beta"), mean: z.number().positive().lt(1), sd: amount }),
  z.strictObject({ type: z.literal("uniform"), min: signedAmount, max: signedAmount }),
  z.strictObject({ type: z.literal("triangular"), min: signedAmount, mode: signedAmount, max: signedAmount }),
  z.strictObject({
    type: z.literal("empirical"),
    values: z.array(signedAmount).min(1).max(LIMITS.empiricalValues),
    weights: z.array(weight).optional(),
  }),
]);
const uncertainYield = z.union([share, distribution]);

const details = z
  .record(text, text)
  .describe("Other cells of the row, by heading. They never change the plan.");

const item = z.strictObject({
  id,
  width,
  widthText: widthText.optional(),
  material: text.optional().describe("Only items of one material are joined."),
  available: count.optional().describe("Pieces in stock. Unlimited when left out."),
  cost: cost.optional().describe("Cost of each piece used."),
  details: details.optional(),
});

const product = z.strictObject({
  id,
  width: width.describe("The least width of a unit."),
  widthText: widthText.optional(),
  material: text.optional().describe("A unit is made only from items of this material."),
  demand: z.union([amount, distribution]).optional().describe("Good units wanted."),
  surplusCost: cost.optional().describe("Cost of each good unit above demand."),
  shortageCost: cost.optional().describe("Cost of each unit of demand not met."),
  yield: uncertainYield.optional().describe("Replaces the problem's yield for this product."),
  value: cost.optional().describe("Worth of one unit in a max-output problem."),
  maxPieces: count.min(1).optional().describe("Most pieces in one unit."),
  maxWidth: width.optional().describe("Widest unit that is accepted."),
  onHand: amount.optional().describe("Good units already in store."),
  serviceLevel: share.optional().describe("Least probability that demand is met in full."),
  noJointZones: z
    .array(z.tuple([length.min(0), length.min(0)]))
    .max(LIMITS.cutting.zones)
    .optional()
    .describe("With cutting: stretches [from, to], from the start of a unit, where no joint may lie."),
  details: details.optional(),
});

// z.record would drop a product called "__proto__", so the entries are checked in consistency.ts.
const demandById = z
  .unknown()
  .refine((value) => typeof value === "object" && value !== null && !Array.isArray(value), {
    error: "must give the demand for each product",
    params: { remedy: 'Write it as { "product id": 40 }.' },
  })
  .meta({ type: "object", additionalProperties: { type: "number", minimum: 0 } }) as z.ZodType<
  Record<string, number>
>;

const scenario = z.strictObject({ weight: weight.optional(), yield: share.optional(), demand: demandById });

const cutting = z.strictObject({
  kerf: length.min(0).optional().describe("Width lost at each cut."),
  endLoss: length.min(0).optional().describe("Width lost from every piece of stock that is used."),
  minSegment: length.min(0).optional().describe("The shortest segment in a unit that has a joint."),
  minLeftover: length.min(0).optional().describe("A remainder this long goes back to stock."),
  leftoverValue: share.optional().describe("The share of its cost that such a remainder is credited."),
});

export const problemSchema: z.ZodType<Problem> = z
  .strictObject({
    $schema: text.optional(),
    version: z.literal(1),
    name: text.optional(),
    unit: text.optional(),
    currency: text.optional(),
    items: z.array(item),
    products: z.array(product).min(1),
    yield: uncertainYield.optional().describe("Share of the units made that are good."),
    costs: z
      .strictObject({
        production: cost.optional().describe("For each unit made."),
        setup: cost.optional().describe("For each distinct pattern."),
        setupPerItem: cost.optional().describe("For each distinct item in a distinct pattern."),
        joint: cost.optional().describe("For each joint."),
        cut: cost.optional().describe("With cutting: for each cut."),
        cutSetup: cost.optional().describe("With cutting: for each distinct way of cutting an item."),
      })
      .optional(),
    scenarios: z
      .array(scenario)
      .min(1)
      .optional()
      .describe("Joint outcomes, which replace each product's demand."),
    jointLoss: length
      .min(0)
      .optional()
      .describe("Width lost at each joint. An item no wider than it is never used."),
    maxSetups: count.optional().describe("Most distinct patterns in the plan."),
    allowOversize: z
      .boolean()
      .optional()
      .describe("Lets a product use a pattern that is not minimal for it."),
    cutting: cutting.optional().describe("With it, stock may be cut into segments, which are then joined."),
    display: z
      .strictObject({
        measure: z
          .enum(["money", "material"])
          .optional()
          .describe("Whether reports speak of costs or of width used."),
        materialColumns: z
          .array(text)
          .optional()
          .describe("The headings in details that make up the material."),
      })
      .optional(),
  })
  .meta({ title: "Skive problem, version 1" });

/** The problem format as a JSON Schema. Rules that tie fields together are beyond it: `parseProblem` has those. */
export function problemJsonSchema(): Record<string, unknown> {
  return z.toJSONSchema(problemSchema, { io: "input" });
}
