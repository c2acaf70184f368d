import { writeStarter } from "@skive/io";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { Field } from "../controls/field.js";
import { pasteTable } from "../files/open.js";
import { OpenButton } from "../files/open-button.js";
import { fileName, saveFile } from "../files/save-file.js";
import { dismissChange } from "../work/changes.js";
import { startSearch } from "../work/search.js";
import { editDraft, useWork } from "../work/work.js";
import { EXAMPLES, openExample } from "./examples.js";
import illustration from "./illustration.svg?no-inline";

const SAMPLE_LIST = "For example:\nWidth\tPieces\n450\t12\n380\t20\n275\t16";

export function StartScreen(): ReactNode {
  const { products, pasted } = useWork((work) => work.draft);
  const [reading, setReading] = useState(false);
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    setReading(true);
    await pasteTable("items", pasted ?? "", () => {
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
          Paste your stock list and see which pieces to join, with proof of how near the best the plan is.
        </p>
        <img
          src={illustration}
          width={440}
          height={172}
          alt="Three units, each joined from pieces to reach a target of 1,200"
        />
      </div>
      <form className="card" onSubmit={submit}>
        <Field
          label="Target width"
          blank="For example, 1200"
          hint="The least width of a finished unit"
          required
          value={products[0]?.width ?? ""}
          onChange={(width) => editDraft({ products: width ? [{ width }] : [] })}
        />
        <div className="field">
          <label htmlFor="pasted">Pieces in stock</label>
          <textarea
            id="pasted"
            rows={7}
            required
            spellCheck={false}
            placeholder={SAMPLE_LIST}
            aria-describedby="pasted-hint"
            value={pasted ?? ""}
            onChange={(event) => editDraft({ pasted: event.target.value })}
          />
          <p className="hint" id="pasted-hint">
            One width on each line, or rows copied from a spreadsheet
          </p>
        </div>
        <button type="submit" className="primary" disabled={reading}>
          Make a plan
        </button>
        <p className="hint">
          Or <OpenButton className="link">open a file</OpenButton>,{" "}
          <button
            type="button"
            className="link"
            onClick={() => (pasted ? pasteTable("items", pasted) : editDraft({ pasted: null }))}
          >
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
