import { describe, expect, it } from "vitest";
import {
  identifyFile,
  type ProblemTables,
  problemFromTables,
  readTable,
  splitCells,
  writeStarter,
} from "../../src/index.js";
import { file, refusal } from "../reading.js";

const tables = (given: Partial<ProblemTables>) => ({
  items: [],
  products: [],
  history: [],
  settings: {},
  ...given,
});

describe("tables of cell text", () => {
  it("need only widths and a target", () => {
    const items = [{ width: "500" }, {}, { id: " ", width: "500 " }];
    expect(problemFromTables(tables({ items, settings: { target: "900" } })).problem).toEqual({
      version: 1,
      items: [{ id: "500", width: 500, available: 2 }],
      products: [{ id: "900", width: 900 }],
    });
  });

  it("put each fault at its cell", async () => {
    const faulty = tables({
      items: [{}, { width: "x", available: "1" }, { width: "5", available: "-1" }],
      products: [{ id: "P", width: "9", serviceLevel: "2" }],
      history: [
        ["Week", "P"],
        ["1", "many"],
      ],
      settings: { setupCost: "-1" },
    });
    const { issues } = await refusal(() => problemFromTables(faulty));
    expect(issues.map(({ path }) => path.join())).toEqual([
      "items,1,width",
      "items,2,available",
      "products,0,serviceLevel",
      "history,1,1",
      "settings,setupCost",
    ]);
  });

  it("ask for a target when there are no products", async () => {
    const { issues } = await refusal(() => problemFromTables(tables({ items: [{ width: "5" }] })));
    expect(issues).toMatchObject([{ path: ["settings", "target"], message: "is missing" }]);
  });

  it("do not let one decimal comma turn 1.125 into a thousand", async () => {
    const mixed = tables({ items: [{ width: "1.125" }, { width: "2,5" }], settings: { target: "3" } });
    expect((await refusal(() => problemFromTables(mixed))).issues[0].path).toEqual(["items", 0, "width"]);
  });
});

describe("a pasted table", () => {
  it("becomes rows that stand without their header or their neighbours", async () => {
    const { rows } = await readTable("Name\tLänge (mm)\tMenge\nA\t1.200\t2\nB\t80,5\t?\nSumme\t\t2", "items");
    expect(rows).toEqual([
      { id: "A", width: "1200 mm", available: "2" },
      { id: "B", width: "80,5 mm", available: "?" },
    ]);
  });

  it("keeps a number that is in doubt in doubt", async () => {
    const { rows } = await readTable("width;qty\n1.200;2", "items");
    const { message } = await refusal(() =>
      problemFromTables(tables({ items: rows, settings: { target: "5" } })),
    );
    expect(message).toContain("is ambiguous");
  });

  it("can be orders or a history", async () => {
    expect((await readTable("width,qty,yield %\n9,4,90", "products")).rows).toEqual([
      { width: "9", demand: "4", yield: "90%" },
    ]);
    expect((await readTable("Sales\nWeek,P\n1,4", "history")).rows).toEqual([
      ["Week", "P"],
      ["1", "4"],
    ]);
  });

  it("can be split as it stands", () => {
    expect(splitCells('1,5\t"a\nb"\r\n\t12"\r\n')).toEqual([
      ["1,5", "a\nb"],
      ["", '12"'],
    ]);
  });
});

it("tells what a dropped file is", async () => {
  const files = [
    file(await writeStarter("xlsx"), "a.xlsx"),
    file("{}", "a.json"),
    file("1\n100\n60\n", "a.txt"),
    file("500\n400\n", "a.txt"),
    file("width,demand\n9,4", "a.csv"),
    file("width,qty\n9,4", "orders.csv"),
    file("week,P\n1,4", "a.csv"),
  ];
  expect((await Promise.all(files.map(identifyFile))).join(" ")).toBe(
    "problem problem problem items products products history",
  );
});
