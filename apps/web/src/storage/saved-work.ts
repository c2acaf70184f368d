import { InputError, parseProblem, type Result } from "@skive/core";
import { parseSettings } from "@skive/saa";
import { z } from "zod";
import type { TablesDraft } from "../draft/draft.js";
import { type Plan, withoutSearch } from "../solving/plan.js";

/** What outlives the page. A change to its shape needs a new version, and a way up from every older one. */
export interface SavedWork {
  version: 1;
  draft: TablesDraft;
  plan: Plan | null;
}

const texts = z.record(z.string(), z.string().optional());
const figure = z.number().nullable();
const list = z.array(z.looseObject({}));

const version1 = z.object({
  version: z.literal(1),
  draft: z.object({
    items: z.array(texts),
    products: z.array(texts),
    history: z.array(z.array(z.string())),
    settings: texts,
    pasted: z.string().nullable(),
    pastedOrders: z.string().optional(),
    decimalMark: z.enum(["", ".", ","]),
    options: texts,
  }),
  plan: z
    .object({
      began: z.number(),
      question: z.object({ problem: z.unknown(), settings: z.unknown() }),
      result: z.looseObject({ version: z.literal(1), runs: list, setups: list, products: list, stock: list }),
      trace: z.array(z.object({ seconds: z.number(), objective: figure, bound: figure })),
    })
    .nullable(),
});

/** Undefined when the record is damaged, or comes from a later version of the app. */
export function openSavedWork(record: unknown): SavedWork | undefined {
  const parsed = version1.safeParse(record);
  if (!parsed.success) return undefined;
  const { version, draft, plan } = parsed.data;
  if (!plan) return { version, draft, plan };
  try {
    const { problem, settings } = plan.question;
    const question = { problem: parseProblem(problem), settings: parseSettings(settings) };
    const result = plan.result as unknown as Result;
    return { version, draft, plan: withoutSearch({ ...plan, question, result }) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
