import { describe, expect, it } from "vitest";
import { readPlan, readProblem } from "../../src/index.js";
import { MILL, MILL_RUNS } from "../plans.js";
import { file, readOrders, readStock, refusal, workbook } from "../reading.js";

const json = (data: unknown) => file(JSON.stringify(data), "p.json");

describe("a problem file", () => {
  const small = {
    version: 1,
    items: [{ id: "a", width: 5, available: 2 }],
    products: [{ id: "P", width: 9 }],
  };
  const yaml =
    "version: 1\nitems:\n  - &a { id: a, width: 5, available: 2 }\nproducts:\n  - { id: P, width: 9 }\n";

  it.each([
    ["p.json", JSON.stringify(small)],
    ["p.JSON", `// "a: note\n${JSON.stringify(small)} /* end */`],
    ["p.yml", yaml],
    ["-", JSON.stringify(small)],
    ["-", yaml],
  ])("is read from %s", async (name, text) =>
    expect((await readProblem(file(text, name))).problem).toEqual(small),
  );

  it.each([
    ["p.json", '{\n "version": 1\n "items": []}', "line 3, column 2: is not valid JSON: comma expected"],
    ["p.json", '{"version": 1,\n"version": 1}', 'line 2, column 1: "version" is given twice'],
    ["p.yaml", "version: 1\nversion: 1", "line 2, column 1: is not valid YAML: duplicated"],
    [
      "p.json",
      JSON.stringify({ ...small, yeild: 1 }),
      'p.json: yeild: is not a known field. Did you mean "yield"',
    ],
    ["p.json", " \n", "p.json: is empty"],
    ["p.xls", new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), "old .xls workbook"],
    ["p.xlsx", new Uint8Array([0x50, 0x4b, 3, 4, 0]), "is damaged"],
    ["p.png", new Uint8Array([137, 80, 78, 71, 0, 0]), "neither text nor"],
    ["p.csv", "width\n5", "does not say what to make. Give a width with --target"],
  ])("that is faulty says so: %s %#", async (name, content, message) => {
    expect((await refusal(readProblem(file(content, name)))).message).toContain(message);
  });

  it("takes overrides, in its own unit", async () => {
    const overrides = {
      setupCost: "40",
      jointLoss: "0.5 cm",
      maxPieces: "3",
      yield: "95%",
      allowOversize: "yes",
    };
    const { problem, notices } = await readProblem(json(MILL), { overrides });
    expect(problem).toEqual({
      ...MILL,
      costs: { production: 5, setup: 40 },
      products: MILL.products.map((product) => ({ ...product, maxPieces: 3 })),
      jointLoss: 5,
      yield: 0.95,
      allowOversize: true,
    });
    expect(notices).toEqual(["--setup-cost replaces what the file says."]);
  });

  it("refuses a bad override, or a target, in the caller's words", async () => {
    const nameOption = (option: string) => `<${option}>`;
    const message = async (overrides: object) =>
      (await refusal(readProblem(json(MILL), { overrides, nameOption }))).message;
    expect(await message({ maxPieces: "0" })).toBe(
      "p.json: <maxPieces>: must be at least 1 (found 0). Use a larger number.",
    );
    expect(await message({ target: "5" })).toContain("Leave out <target>");
  });
});

describe("two tables", () => {
  it("take costs, yield and rules as settings", async () => {
    const { problem } = await readOrders(
      "width,qty,Cost (€)\n500,9,2\n400,,1",
      "id,width,qty,shortage\nP,900,4,50",
      {
        overrides: {
          productionCost: "3",
          jointCost: "1",
          setupCostPerItem: "2",
          maxSetups: "4",
          serviceLevel: "90%",
        },
      },
    );
    expect(problem).toEqual({
      version: 1,
      currency: "EUR",
      items: [
        { id: "500", width: 500, available: 9, cost: 2 },
        { id: "400", width: 400, cost: 1 },
      ],
      products: [{ id: "P", width: 900, demand: 4, shortageCost: 50, serviceLevel: 0.9 }],
      costs: { production: 3, joint: 1, setupPerItem: 2 },
      maxSetups: 4,
    });
  });
});

describe("a history", () => {
  const history = (text: string, columns?: string[]) =>
    readProblem(json(MILL), { history: file(text, "h.csv"), columns });

  it("becomes scenarios", async () => {
    const { problem, notices } = await history(
      "Sales\nWeek;wide;Narrow;Yield (%)\n1.3;5;7;92,5\n8.3;0;9;\nTotal;5;16",
    );
    expect(problem.scenarios).toEqual([
      { yield: 0.925, demand: { Narrow: 7, Wide: 5 } },
      { demand: { Narrow: 9, Wide: 0 } },
    ]);
    expect(notices).toContain('h.csv: did not use column "Week".');
  });

  it("finds a product by its width, or by a named column", async () => {
    const { problem } = await history("1200 mm,Other\n1,2", ["history.Wide=Other"]);
    expect(problem.scenarios).toEqual([{ demand: { Narrow: 1, Wide: 2 } }]);
  });

  it("gives a lone target its demand", async () => {
    const { problem } = await readStock("2000\n", { history: file("month,demand\nMay,3\nJune,4") });
    expect(problem.scenarios).toEqual([{ demand: { 3000: 3 } }, { demand: { 3000: 4 } }]);
  });

  it("must be complete", async () => {
    const { message } = await refusal(history("Week,Narrow\n1,\n2,-1"));
    expect(message.split("\n")).toEqual([
      expect.stringContaining('h.csv: has no column for the product "Wide"'),
      expect.stringContaining('h.csv: row 2, column "Narrow": is empty'),
      expect.stringContaining('h.csv: row 3, column "Narrow": is out of range'),
    ]);
  });
});

describe("a workbook", () => {
  const Lager = [
    ["Breite", "Menge"],
    [0.1 + 0.2, 4],
  ];

  it("has sheets for items, products, settings and history", async () => {
    const { problem } = await readProblem(
      await workbook({
        Orders: [
          ["Id", "Width", "Max pieces"],
          ["P", 0.6, 2],
          ["Q", 0.9, ""],
        ],
        Lager,
        Settings: [
          ["Max pieces", 3],
          ["shortageCost", 9],
          ["Yield (%)", 90],
        ],
        History: [
          ["P", "Q"],
          [1, 2],
        ],
      }),
    );
    expect(problem).toEqual({
      version: 1,
      items: [{ id: "0.3", width: 0.3, available: 4 }],
      products: [
        { id: "P", width: 0.6, maxPieces: 2, shortageCost: 9 },
        { id: "Q", width: 0.9, maxPieces: 3, shortageCost: 9 },
      ],
      yield: 0.9,
      scenarios: [{ demand: { P: 1, Q: 2 } }],
    });
  });

  it("does not pass over a misspelt rule", async () => {
    const book = await workbook({
      Lager,
      Settings: [
        ["Target width", 1],
        ["Max peices", 3],
      ],
    });
    expect((await refusal(readProblem(book))).message).toMatch(
      /"Settings": row 2: .*Did you mean "Max pieces"/,
    );
  });
});

describe("the research formats", () => {
  const stock = (width: number, available: number) => ({ id: String(width), width, available });

  it("reads a count, a target and the widths", async () => {
    const list = file("3\r\n100\r\n60\r\n60\r\n45\r\n", "a.txt");
    expect((await readProblem(list)).problem).toMatchObject({
      items: [stock(60, 2), stock(45, 1)],
      products: [{ width: 100 }],
    });
    const asWidths = await readStock(list);
    expect([asWidths.problem.items.length, asWidths.notices[0]]).toEqual([
      4,
      expect.stringContaining("every line"),
    ]);
  });

  it("reads one instance of several", async () => {
    const set = file("2\n1\t10\t4\t5\n2\t20\t9\t8\t3\t1\n", "a.dat");
    expect((await readProblem(set)).notices).toEqual([
      "a.dat: this is the first of 2 instances. Set --instance for another.",
    ]);
    expect((await readProblem(set, { instance: 2 })).problem.items).toEqual([stock(9, 3), stock(8, 1)]);
    expect((await refusal(readProblem(set, { instance: 3 }))).message).toContain("from 1 to 2");
    expect((await refusal(readProblem(file("1\n2 20 9 8 3\n", "a.dat")))).message).toContain(
      "2 widths need 6",
    );
  });
});

it("reads the plan of a result", async () => {
  expect((await readPlan(json({ runs: MILL_RUNS, other: 1 }))).runs).toEqual(MILL_RUNS);
  expect((await refusal(readPlan(file("a,b")))).message).toContain("is not JSON or YAML");
});
