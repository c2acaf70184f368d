import { InputError, parseProblem } from "@skive/core";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import * as io from "../../src/index.js";
import { MILL, MILL_RUNS } from "../plans.js";
import { file, readStock } from "../reading.js";
import { width } from "./problems.js";
import { FUZZ } from "./runs.js";

const SCRAPS = [
  ...`,;\t\n\r"'.-%()[]{}:&*!#/\\ 019e±\0\ufeff`,
  ...`width qty Total mm kg 1,200 1e999 -1 null __proto__ constructor normal( sep= <<: !!binary /* // unlimited`.split(
    " ",
  ),
];
const scrap = fc.string({ unit: fc.constantFrom(...SCRAPS), maxLength: 4 });

/** A sample with a few stretches replaced. */
function damaged(sample: string) {
  return fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(8), scrap), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample),
    );
}

async function readsOrExplains(read: () => unknown) {
  try {
    const { problem } = Object(await read());
    if (problem) expect(parseProblem(problem)).toEqual(problem);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/\[object |: undefined|found NaN/);
    expect(error.issues.every(({ message, remedy }) => message !== "" && remedy !== "")).toBe(true);
  }
}

const STOCK = 'Week 12\nid;Length (mm);qty;cost\nA;1.200,5;3;2,50 €\n"B;C";4 3/4";1500;9\nTotal;;1503\n';
const ORDERS =
  'id,width,demand,yield,max pieces\nNarrow,1.2 m,"normal(20, 3)",90%,3\nWide,1500,20 ± 3,0.9,\n';
const HISTORY = "week\tNarrow\tWide\tyield\n1\t5\t7\t0.9\n2\t6\t8\t\n";
const JSON_TEXT = JSON.stringify(MILL);
const YAML_TEXT = strFromU8(await io.writeProblem(MILL, "yaml"));
const BOOK = await io.writeStarter("xlsx");
const PARTS = unzipSync(BOOK);

describe("damaged input gives a valid problem or a clear error", () => {
  const overrides = { jointLoss: "1", setupCost: "2" };

  it.each<[string, string, (text: string) => unknown]>([
    ["stock", STOCK, (text) => readStock(text)],
    ["a list", "12,5\n4' 6\"\n500\n", (text) => readStock(text)],
    ["orders", ORDERS, (text) => io.readProblem(file(STOCK), { products: file(text) })],
    ["history", HISTORY, (text) => io.readProblem(file(JSON_TEXT), { history: file(text) })],
    ["JSON", JSON_TEXT, (text) => io.readProblem(file(text, "p.json"))],
    [
      "YAML",
      YAML_TEXT,
      (text) => io.readProblem(file(text, "p.yaml"), { overrides, history: file(HISTORY) }),
    ],
    ["a piece list", "3\n100\n60\n50\n45\n", (text) => io.readProblem(file(text, "p.txt"))],
    ["instances", "2\n1 10 4 5\n2 20 9 8 3 1\n", (text) => io.readProblem(file(text, "p.dat"))],
    ["a result", JSON.stringify({ runs: MILL_RUNS }), (text) => io.readPlan(file(text, "-"))],
    ["a paste", STOCK, (text) => Promise.all([io.readTable(text, "items"), io.identifyFile(file(text))])],
    ["a pasted history", HISTORY, (text) => io.readTable(text, "history")],
    ["a column's name", "items.width=Length", (text) => readStock(STOCK, { columns: [text] })],
  ])("%s", async (_, sample, read) => {
    await fc.assert(
      fc.asyncProperty(damaged(sample), (text) => readsOrExplains(() => read(text))),
      FUZZ,
    );
  });

  it("any bytes, and a workbook with a byte changed", async () => {
    const book = fc.tuple(fc.nat(BOOK.length - 1), fc.nat(255)).map(([at, byte]) => BOOK.with(at, byte));
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.uint8Array(), book), (bytes) => readsOrExplains(() => readStock(bytes))),
      FUZZ,
    );
  });

  it("a workbook's XML", async () => {
    const edit = fc
      .constantFrom(...Object.keys(PARTS))
      .chain((path) => damaged(strFromU8(PARTS[path])).map((xml) => ({ [path]: strToU8(xml) })));
    const read = (part: object) => io.readProblem(file(zipSync({ ...PARTS, ...part }, { level: 0 })));
    await fc.assert(
      fc.asyncProperty(edit, (part) => readsOrExplains(() => read(part))),
      FUZZ,
    );
  });

  it("any data under any settings", async () => {
    const settings = fc.dictionary(fc.constantFrom(...Object.keys(io.SETTINGS)), scrap, { maxKeys: 2 });
    const data = fc.dictionary(
      fc.constantFrom(...Object.keys(MILL), "scenarios", "display"),
      fc.jsonValue(),
      { maxKeys: 2 },
    );
    await fc.assert(
      fc.asyncProperty(data, settings, async (fields, given) => {
        await readsOrExplains(() =>
          io.readProblem(file(JSON.stringify({ ...MILL, ...fields })), { overrides: given }),
        );
        await readsOrExplains(() => io.problemFromTables({ ...io.problemToTables(MILL), settings: given }));
      }),
      FUZZ,
    );
  });
});

it("never misreads a table in any locale: it is right, or it is called ambiguous", async () => {
  const dialect = fc.record({
    locale: fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH"),
    useGrouping: fc.boolean(),
    delimiter: fc.constantFrom(",", ";", "\t"),
    order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  });
  const stock = fc.array(fc.tuple(width, fc.nat(20_000)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(stock, dialect, async (rows, { locale, useGrouping, delimiter, order }) => {
      // A spreadsheet that writes thousands points never parts cells with commas.
      fc.pre(!(locale === "de-DE" && delimiter === ","));
      const spell = (value: number) =>
        value.toLocaleString(locale, { useGrouping, maximumFractionDigits: 6 });
      const lines = [["id", "width", "qty"], ...rows.map((row, n) => [`R${n}`, ...row.map(spell)])];
      const text = lines.map((cells) => order.map((n) => `"${cells[n]}"`).join(delimiter)).join("\n");
      const outcome = await readStock(text).catch((error) => error as Error);
      if (outcome instanceof Error) expect(outcome.message).toContain("is ambiguous");
      else if (!outcome.notices.join().includes("points are read as decimal points"))
        expect(outcome.problem.items.map((item) => [item.width, item.available])).toEqual(rows);
    }),
    FUZZ,
  );
});
