import { parseProblem } from "@skive/core";
import { readTable } from "@skive/io";
import bars from "../../../../examples/cut-list/bars.csv?raw";
import parts from "../../../../examples/cut-list/parts.csv?raw";
import paperMill from "../../../../examples/paper-mill.json";
import offcuts from "../../../../examples/pipes/offcuts.csv?raw";
import orders from "../../../../examples/pipes/orders.csv?raw";
import steelOffcuts from "../../../../examples/steel-yard/offcuts.csv?raw";
import steelOrders from "../../../../examples/steel-yard/orders.csv?raw";
import tubeOrders from "../../../../examples/tubes/orders.csv?raw";
import tubes from "../../../../examples/tubes/stock.csv?raw";
import widths from "../../../../examples/widths.txt?raw";
import { draftOf, EMPTY_DRAFT, type TablesDraft } from "../draft/draft.js";
import { switchDraft } from "../work/changes.js";
import { startSearch } from "../work/search.js";

interface Example {
  name: string;
  about: string;
  tables(): Promise<Partial<TablesDraft>>;
}

export const EXAMPLES: Example[] = [
  {
    name: "A plain list",
    about: "Twenty pieces and one target width. How many units do they make?",
    tables: async () => ({
      items: (await readTable(widths, "items")).rows,
      products: [{ width: "1000" }],
      settings: { name: "A plain list", unit: "mm" },
    }),
  },
  {
    name: "Pipe offcuts",
    about: "Three orders to fill with the least pipe, with few welds and a loss at each.",
    tables: async () => ({
      items: (await readTable(offcuts, "items")).rows,
      products: (await readTable(orders, "products")).rows,
      settings: { name: "Pipe offcuts", jointLoss: "3 mm" },
    }),
  },
  {
    name: "Steel yard",
    about: "Offcuts of several grades and profiles that must not be mixed, with a rack for each.",
    tables: async () => ({
      items: (await readTable(steelOffcuts, "items")).rows,
      products: (await readTable(steelOrders, "products")).rows,
      settings: { name: "Steel yard" },
    }),
  },
  {
    name: "A cut list",
    about: "Parts to saw from 6 m bars. How many bars to buy, and how to cut each?",
    tables: async () => ({
      items: (await readTable(bars, "items")).rows,
      products: (await readTable(parts, "products")).rows,
      settings: { name: "A cut list", cut: "yes", kerf: "3 mm" },
    }),
  },
  {
    name: "Boiler tubes",
    about: "Long tubes that are sawn and welded to exact lengths, with no weld in a bend.",
    tables: async () => ({
      items: (await readTable(tubes, "items")).rows,
      products: (await readTable(tubeOrders, "products")).rows,
      settings: {
        name: "Boiler tubes",
        cut: "yes",
        kerf: "4 mm",
        endLoss: "20 mm",
        minSegment: "500 mm",
        minLeftover: "1500 mm",
        leftoverValue: "50%",
        jointCost: "18",
        setupCost: "25",
        cutSetupCost: "10",
      },
    }),
  },
  {
    name: "Paper mill",
    about: "Fifty roll widths and uncertain orders. Its demand, yield and production cost are assumed.",
    tables: async () => draftOf(parseProblem(paperMill)),
  },
];

export async function openExample({ name, tables }: Example): Promise<void> {
  switchDraft(`Opened the example “${name}”.`, { ...EMPTY_DRAFT, ...(await tables()), pasted: null });
  startSearch();
}
