import { expect, it } from "vitest";
import { readOrders, readStock, refusal } from "../reading.js";

/** Four lengths, under a column whose cells repeat. */
const stock = (heading: string, cells: string) => {
  const values = cells.split("/");
  const rows = [900, 800, 700, 600].map((length, n) => `${values[n % values.length]};${length};2`);
  return [`${heading};Length;Qty`, ...rows].join("\n");
};
const groups = async (list: string, options = {}) => {
  const widths = new Map();
  for (const { material, width } of (await readStock(list, options)).problem.items)
    widths.set(material, [...(widths.get(material) ?? []), width]);
  return [...widths.values()].join(" | ");
};

it.each([
  ["Stock code", "RB-020/RB-025"],
  ["SKU", "10442/10518"],
  ["Artikelnummer", "400112/400377"],
  ["Referencia", "TB40/TB50"],
  ["Die", "D1142/D2210"],
  ["Mix", "NBR/EPDM"],
  ["Section", "A/B"],
  ["Bar", "T12/T16"],
  ["mm²", "16/25"],
  ["Ausführung", "blank/eloxiert"],
  ["Range", "Ideal 4000/Ideal 7000"],
  ["Lbs per ft", "10/15"],
  ["Description", "Ash plank/Elm plank"],
  ["Type", "Standard beam/Standard channel"],
  ["Description", "Flat bar 50x6/Round bar 20"],
  ["Grade;Description", "S355;IPE 200/S355;HEA 100"],
  ["Grade;Part no", "S355;4711/S355;4712"],
])("asks whether %s parts the stock", async (heading, cells) => {
  const flag = `material=${heading.split(";").at(-1)}`;
  expect((await refusal(readStock(stock(heading, cells)))).message).toContain(flag);
  expect(await groups(stock(heading, cells), { columns: [flag] })).toBe("900,700 | 800,600");
});

it.each([
  ["SKU", "A900/A800/A700/A600"],
  ["Section", "Aisle 1/Aisle 2"],
  ["Profile;Section", "IPE 200;A/IPE 200;B"],
  ["Cantilever", "A-01-02/B-03-01"],
  ["Against", "PO-4411/PO-4412"],
  ["SLoc", "RM01/RM02"],
  ["Last count", "2/1"],
  ["Notes", "sold by Acme/new"],
  ["Qty on order", "0/1"],
  ["Offcut?", "Y/N"],
  ["Job", "Oak St/Pine Ave"],
  ["Company", "Acme Steel/Bolt Aluminium"],
  ["Kept", "Shed/Yard"],
  ["Eingang", "01.02.2025/03.02.2025"],
  ["Art", "Rest/Lagerlänge"],
  ["Type", "Chute/Barre neuve"],
])("carries %s of %s along", async (heading, cells) => {
  expect(await groups(stock(heading, cells))).toBe("900,800,700,600");
});

it.each([
  ["Section", "L/U"],
  ["OD;WT", "60;3.2/60;4.5"],
  ["Dia;Stock code", "20;RB-020/25;RB-025"],
  ["Material", "Steel/Brass"],
])("parts the stock by %s with no question", async (heading, cells) => {
  expect(await groups(stock(heading, cells))).toBe("900,700 | 800,600");
});

it.each(["same", "as above", "^", "»"])("reads %s as the cell above", async (mark) => {
  expect(await groups(stock("Material", `Steel/${mark}/Brass/${mark}`))).toBe("900,800 | 700,600");
});

it("asks whether a quantity counts packs, unless it says pieces", async () => {
  for (const list of [stock("Pack size", "10/5"), stock("UoM", "BDL/EA")])
    expect((await refusal(readStock(list))).message).toContain("counts packs");
  expect(await groups(stock("Pack size;UoM", "10;EA/5;EA"))).toBe("900,800,700,600");
});

it("reads feet and inches in Spanish", async () => {
  const { problem } = await readStock("Pies;Pulgadas\n10;6\n8;0", { overrides: { unit: "in" } });
  expect(problem.items.map(({ width }) => width)).toEqual([126, 96]);
});

it("tells what is cut so far from where an order goes", async () => {
  const read = (heading: string) => readOrders("3000", `Length,Qty,${heading}\n6000,10,2\n5000,5,1`);
  expect((await refusal(read("Cut so far"))).message).toContain("made=Cut so far");
  for (const heading of ["Floor", "Phase", "Level"])
    expect((await read(heading)).problem.products.map(({ demand }) => demand)).toEqual([10, 5]);
});
