import { writeStarter } from "@skive/io";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { Field } from "../controls/field.js";
import { CuttingSwitch, isCutting } from "../editor/cutting.js";
import { SettingField } from "../editor/draft-fields.js";
import { pasteTable } from "../files/open.js";
import { OpenButton } from "../files/open-button.js";
import { fileName, saveFile } from "../files/save-file.js";
import { dismissChange } from "../work/changes.js";
import { startSearch } from "../work/search.js";
import { editDraft, useWork } from "../work/work.js";
import { EXAMPLES, openExample } from "./examples.js";
import illustration from "./illustration.svg?no-inline";
import { ListField } from "./list-field.js";

const SAMPLE_LIST = "Width\tPieces\n450\t12\n380\t20\n275\t16";
const SAMPLE_BARS = "Length\tPieces\n6000\tunlimited\n2400\t3";
const SAMPLE_ORDERS = "Length\tQuantity\n2150\t16\n935\t44";

export function StartScreen(): ReactNode {
  const { products, pasted, pastedOrders = "", settings } = useWork((work) => work.draft);
  const [reading, setReading] = useState(false);
  const hasOrders = isCutting(settings);
  const takeLists = (onTaken?: () => void): Promise<boolean> =>
    pasteTable(
      "items",
      pasted ?? "",
      hasOrders && pastedOrders ? () => pasteTable("products", pastedOrders, onTaken) : onTaken,
    );
  const typeIntoTables = (): void => {
    if (pasted) takeLists();
    else if (hasOrders && pastedOrders) pasteTable("products", pastedOrders);
    else editDraft({ pasted: null });
  };
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    setReading(true);
    await takeLists(() => {
      // The review shows what was read.
      dismissChange();
      startSearch();
    });
    setReading(false);
  };
  return (
    <div className="start">
      <div className="pitch">
        <h2>Turn narrow leftovers into full widths</h2>
        <p>
          Paste your stock list and see which pieces to join, or where to cut them, with proof of how near the
          best the plan is.
        </p>
        <img
          src={illustration}
          width={440}
          height={172}
          alt="Three units, each joined from pieces to reach a target of 1,200"
        />
      </div>
      <form className="card" onSubmit={submit}>
        <CuttingSwitch />
        {hasOrders ? (
          <>
            <ListField
              label="Parts to make"
              sample={SAMPLE_ORDERS}
              hint="Each length and how many, with any no-joint zones"
              rows={5}
              value={pastedOrders}
              onChange={(text) => editDraft({ pastedOrders: text })}
            />
            <SettingField name="kerf" blank="0" hint="Lost at each cut, such as 3 mm" />
          </>
        ) : (
          <Field
            label="Target width"
            blank="For example, 1200"
            hint="The least width of a finished unit"
            required
            value={products[0]?.width ?? ""}
            onChange={(width) => editDraft({ products: width ? [{ width }] : [] })}
          />
        )}
        <ListField
          label="Pieces in stock"
          sample={hasOrders ? SAMPLE_BARS : SAMPLE_LIST}
          hint="One width on each line, or rows copied from a spreadsheet"
          rows={hasOrders ? 4 : 7}
          value={pasted ?? ""}
          onChange={(text) => editDraft({ pasted: text })}
        />
        <button type="submit" className="primary" disabled={reading}>
          Make a plan
        </button>
        <p className="hint">
          Or <OpenButton className="link">open a file</OpenButton>,{" "}
          <button type="button" className="link" onClick={typeIntoTables}>
            type into tables
          </button>{" "}
          or{" "}
          <button
            type="button"
            className="link"
            onClick={() => saveFile(fileName(undefined, "starter", "xlsx"), () => writeStarter("xlsx"))}
          >
            fill in a workbook
          </button>
          .
        </p>
      </form>
      <section className="examples" aria-labelledby="examples">
        <h3 id="examples">Try an example</h3>
        {EXAMPLES.map((example) => (
          <button type="button" key={example.name} onClick={() => openExample(example)}>
            <strong>{example.name}</strong>
            <span>{example.about}</span>
          </button>
        ))}
      </section>
    </div>
  );
}
