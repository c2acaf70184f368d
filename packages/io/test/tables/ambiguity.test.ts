import { describe, expect, it } from "vitest";
import { readOrders, readStock, refusal, widthsOf } from "../reading.js";

describe("1,200 and 1.200", () => {
  it.each(["width;qty\n1,200;3", "width;qty\n1.200;3", 'width,qty\n"1,200",3', "width\n1,200"])(
    "are refused in %j, with the place and the remedy",
    async (table) => {
      expect((await refusal(readStock(table))).message).toMatch(
        /row 2, column "width": is ambiguous: it could be 1200 or 1.2 .*--decimal-mark/,
      );
    },
  );

  it("are settled by the option", async () => {
    expect(await widthsOf("width;qty\n1,200;3", { decimalMark: "." })).toEqual([1200]);
    expect(await widthsOf("width;qty\n1,200;3", { decimalMark: "," })).toEqual([1.2]);
  });

  it("are settled by another number, but not by a label or when the numbers disagree", async () => {
    expect(await widthsOf("width;qty\n1,200;3\n0,75;1")).toEqual([1.2, 0.75]);
    expect(await widthsOf("width;cost\n1,200;3.5")).toEqual([1200]);
    expect(await widthsOf("width;qty\n1.200;2.500")).toEqual([1200]);
    await refusal(readStock("id;width\nv1.5;1,200"));
    await refusal(readStock("width;qty\n1,200;3\n0,75;1\n0.75;1"));
  });

  it("have a decimal point in a file of commas, and with a notice in a list", async () => {
    expect(await readStock("width,qty\n2.125,3")).toMatchObject({
      problem: { items: [{ width: 2.125 }] },
      notices: [],
    });
    expect((await readStock("2.125\n")).notices.join()).toContain("points are read as decimal points");
    expect((await refusal(readStock("width,qty\n2.125,2.500"))).message).toContain("whole number");
  });

  it("are refused as a setting that the file puts in doubt", async () => {
    await refusal(readStock("5\n", { overrides: { target: "1,200" } }));
    await refusal(readStock("width;qty\n0,5;1", { overrides: { target: "1.200" } }));
  });
});

describe("commas", () => {
  it("that may part a width from a count are refused", async () => {
    expect((await refusal(readStock("500,3\n420,2"))).message).toContain(
      "decimal comma, or a width and a count",
    );
    expect(await widthsOf("500,3\n420,2", { decimalMark: "." })).toEqual([500, 420]);
    expect(await widthsOf("500,3\n420,2", { decimalMark: "," })).toEqual([500.3, 420.2]);
  });

  it("inside a distribution need no quotes", async () => {
    const { problem } = await readOrders("500", "width,demand,shortage\n900,normal(200, 30),8");
    expect(problem.products[0]).toMatchObject({ demand: { mean: 200, sd: 30 }, shortageCost: 8 });
  });

  it("both inside and between a distribution's figures are refused", async () => {
    const { message } = await refusal(readOrders("500", "width;demand\n900;empirical(1,200, 1,300)"));
    expect(message).toContain("Part the figures with semicolons");
  });

  it("that push cells past the header are refused", async () => {
    expect((await refusal(readStock("width,qty\n12,5,3"))).message).toContain("row 2: has 3 cells");
  });
});

it("refuses a space that may part a width from a count", async () => {
  expect((await refusal(readStock("450 120\n380 200"))).message).toContain(
    "one width, or a width and a count",
  );
  expect(await widthsOf("width\n450 120\n380 200")).toEqual([450_120, 380_200]);
  expect(await widthsOf("1 200\n12 400")).toEqual([1200, 12_400]);
});

describe("units", () => {
  it("are converted exactly, and widths keep their wording", async () => {
    const { problem } = await readOrders("Length (mm),qty\n900,9\n1.1 m,1", 'Length (m),qty\n2.3,1\n90",1');
    expect(problem.unit).toBe("mm");
    expect([...problem.items, ...problem.products].map(({ width, widthText }) => [width, widthText])).toEqual(
      [
        [900, undefined],
        [1100, "1.1 m"],
        [2300, "2.3 m"],
        [2286, '90"'],
      ],
    );
  });

  it("fall back to a finer one where six decimals would not do", async () => {
    const { problem } = await readStock("Width (in)\n10\n100 mm", { overrides: { target: "20" } });
    expect(problem).toMatchObject({
      unit: "mm",
      items: [{ width: 254 }, { width: 100 }],
      products: [{ width: 508 }],
    });
  });

  it("are lent to a bare number with a notice, and only when there is one to lend", async () => {
    expect((await readStock("Width (cm)\n5")).notices).toEqual([
      "--target: where no unit is given, cm is used.",
    ]);
    const mixed = "1.2 m\n800 mm\n700";
    expect((await refusal(readStock(mixed))).message).toMatch(/row 3, column 1: has no unit.*--unit/);
    expect(await widthsOf(mixed, { overrides: { unit: "mm" } })).toEqual([1200, 800, 700]);
  });

  it("of different kinds are refused", async () => {
    expect((await refusal(readStock("Width (mm)\n5\n2 kg"))).message).toContain(
      'row 3, column "Width (mm)": is in kg, which cannot be converted to mm',
    );
    await refusal(readStock("5 mm", { overrides: { unit: "pixels" } }));
  });
});

it("refuses costs in two currencies", async () => {
  expect((await refusal(readStock("width,cost\n5,€2\n6,£3"))).message).toContain(
    "is in GBP, and other costs are in EUR",
  );
});

it("gives all the faults of all the files at once, in order", async () => {
  const { issues } = await refusal(
    readOrders("id,width,qty\nA,-5,1\nB,x,2.5\n", "width,demand,max pieces\n9,some,0\n", {
      overrides: { yield: "2" },
    }),
  );
  expect(issues.map(({ location }) => location)).toEqual([
    'stock.csv: row 2, column "width"',
    'stock.csv: row 3, column "width"',
    'stock.csv: row 3, column "qty"',
    'orders.csv: row 2, column "demand"',
    'orders.csv: row 2, column "max pieces"',
    "--yield",
  ]);
});

it("says once that there is nothing to make, beside the faults in the cells", async () => {
  const { issues } = await refusal(readStock("width\n5\nx", { overrides: { target: undefined } }));
  expect(issues.map(({ message }) => message)).toEqual(["does not say what to make", "is not a width"]);
});

it("says that values play no part beside demand, and reports in the measure that was asked for", async () => {
  const overrides = { measure: "money" };
  const { problem, notices } = await readOrders("500", "width,demand,value\n900,4,7", { overrides });
  expect(notices.join()).toContain("value plays no part");
  expect(problem.display).toEqual({ measure: "money" });
});
