import { describe, expect, it } from "vitest";
import { readTable } from "../../src/index.js";
import { file, readOrders, readStock } from "../reading.js";

const STOCK = "Name;Width;Qty\nA;500;3\nB;700;4\nC;600;2\n";
const idsIn = ({ problem }) => problem.items.map(({ id }) => id).join();

describe("in a stock table", () => {
  it.each([
    "Total stock;5500;9",
    ";5500;9",
    ";1800;9",
    "Gesamtlänge;5.500 mm;9",
    "Gesamtergebnis;1800;9",
    "Longueur totale;1800;",
    "Rack 1 Total;;9",
  ])("%s is skipped and reported", async (total) => {
    const reading = await readStock(STOCK + total);
    expect(idsIn(reading)).toBe("A,B,C");
    expect(reading.notices.join()).toContain("skipped row 5");
  });

  it("subtotals are skipped, whatever marks them", async () => {
    const racks = `${STOCK}Rack 1 Total;1800;9\nD;800;1\nD Total;800;1\nE;100;2\nF;200;2\n;600;4\nG;900;1\nSum of all;3800;15`;
    expect(idsIn(await readStock(racks))).toBe("A,B,C,D,E,F,G");
  });

  it.each(["Total Energies;650;9", "Razem;1800;9"])("%s is kept, with a warning", async (row) => {
    const { problem, notices } = await readStock(STOCK + row);
    expect(problem.items).toHaveLength(4);
    expect(notices.join()).toMatch(/row 5 .* looks like a total/);
  });

  it.each(["100\n200\n300\n600", "width,qty\n100,1\n200,1\n300,2", `${STOCK}'Rack total;1800;5`])(
    "the last row of %j is stock",
    async (table) => {
      const { problem, notices } = await readStock(table);
      expect(problem.items).toHaveLength(table.match(/\d00/g).length);
      expect(notices).toEqual([]);
    },
  );
});

describe("in a history", () => {
  const WEEKS = "Week,P,Q\n1,10,5\n2,12,6\n3,14,7\n";
  const read = (text) => readOrders("500", "id,width\nP,900\nQ,950", { history: file(text) });

  it.each([",36,18", "Total 2026,36,18", "2026 Total,36,18", "Average,12,6\nMax,14,7"])(
    "%j is no period, in a file or pasted",
    async (summary) => {
      expect((await read(WEEKS + summary)).problem.scenarios).toHaveLength(3);
      expect((await readTable(WEEKS + summary, "history")).rows).toHaveLength(4);
    },
  );

  it("a last row that adds up, where no row has a label, is kept with a warning", async () => {
    const { problem, notices } = await read("P,Q\n10,5\n12,6\n14,7\n36,18");
    expect(problem.scenarios).toHaveLength(4);
    expect(notices.join()).toMatch(/row 5 .* looks like a total/);
  });
});
