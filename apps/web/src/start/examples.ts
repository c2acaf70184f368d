import { type InputFile, type ReadOptions, readProblem } from "@skive/io";
import paperMill from "../../../../examples/paper-mill.json?raw";
import offcuts from "../../../../examples/pipes/offcuts.csv?raw";
import orders from "../../../../examples/pipes/orders.csv?raw";
import widths from "../../../../examples/widths.txt?raw";
import { draftOf } from "../draft/draft.js";
import { startSearch } from "../solving/search.js";
import { switchDraft } from "../work/changes.js";

interface Example {
  name: string;
  about: string;
  file: InputFile;
  options?: ReadOptions;
}

export const EXAMPLES: Example[] = [
  {
    name: "A plain list",
    about: "Twenty pieces and one target width. How many units do they make?",
    file: textFile("widths.txt", widths),
    options: { overrides: { name: "A plain list", target: "1000" } },
  },
  {
    name: "Pipe offcuts",
    about: "Three orders to fill with the least pipe, with few welds and a loss at each.",
    file: textFile("offcuts.csv", offcuts),
    options: {
      products: textFile("orders.csv", orders),
      overrides: { name: "Pipe offcuts", jointLoss: "3" },
    },
  },
  {
    name: "Paper mill",
    about: "Fifty roll widths and uncertain orders. Its demand, yield and production cost are assumed.",
    file: textFile("paper-mill.json", paperMill),
  },
];

export async function openExample({ name, file, options }: Example): Promise<void> {
  const { problem } = await readProblem(file, options);
  switchDraft(`Opened the example “${name}”.`, draftOf(problem));
  startSearch();
}

function textFile(name: string, text: string): InputFile {
  return { name, bytes: new TextEncoder().encode(text) };
}
