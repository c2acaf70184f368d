import { InputError } from "@skive/core";
import { type InputFile, type ReadOptions, readProblem } from "../src/index.js";
import { type Sheet, workbookBytes } from "../src/writing/workbook.js";

export function file(content: string | Uint8Array, name = "stock.csv"): InputFile {
  return { name, bytes: typeof content === "string" ? new TextEncoder().encode(content) : content };
}

export async function workbook(sheets: Record<string, Sheet["rows"]>, name = "book.xlsx") {
  return file(
    await workbookBytes(Object.entries(sheets).map(([sheet, rows]) => ({ name: sheet, rows }))),
    name,
  );
}

/** Reads a stock table against a target of 3000. */
export function readStock(content: string | Uint8Array | InputFile, options: ReadOptions = {}) {
  const input = typeof content === "object" && "bytes" in content ? content : file(content);
  return readProblem(input, { ...options, overrides: { target: "3000", ...options.overrides } });
}

export function readOrders(stock: string, orders: string, options: ReadOptions = {}) {
  return readProblem(file(stock), { ...options, products: file(orders, "orders.csv") });
}

export async function widthsOf(content: string, options: ReadOptions = {}) {
  return (await readStock(content, options)).problem.items.map(({ width }) => width);
}

/** The InputError that a reading must end in. */
export async function refusal(reading: Promise<unknown> | (() => unknown)): Promise<InputError> {
  try {
    await (typeof reading === "function" ? reading() : reading);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("It was accepted.");
}
