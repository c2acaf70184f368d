import { counted, type ProductRow, type SettingKey } from "@skive/io";
import type { ReactNode } from "react";
import { Fold } from "../controls/fold.js";
import type { Column } from "../grid/column.js";
import { useWork } from "../work/work.js";
import { TableEditor } from "./table-editor.js";

const PRODUCT: Column = {
  key: "product",
  heading: "Product",
  kind: "text",
  show: (row, index) => row.id || row.width || `Row ${index + 1}`,
};

interface DetailFoldProps {
  title: string;
  /** What it is for, shown until something in it is set. */
  purpose: string;
  settings: SettingKey[];
  /** What each product has of its own. */
  columns: (Column & { key: keyof ProductRow })[];
  /** Explains the columns. */
  hint: ReactNode;
  children: ReactNode;
}

/** Settings of the whole problem, and below them those of each product. */
export function DetailFold({
  title,
  purpose,
  settings,
  columns,
  hint,
  children,
}: DetailFoldProps): ReactNode {
  const products = useWork((work) => work.draft.products);
  const texts = useWork((work) => work.draft.settings);
  const given = [
    ...settings.map((key) => texts[key]),
    ...products.flatMap((row) => columns.map(({ key }) => row[key])),
  ];
  const count = given.filter((text) => text?.trim()).length;
  return (
    <Fold title={title} gist={count === 0 ? purpose : counted(count, "value")}>
      <div className="fields">{children}</div>
      {products.length > 0 && (
        <div>
          <TableEditor
            table="products"
            extending={`${title} of each product`}
            columns={[PRODUCT, ...columns]}
            rows={products}
          />
          <p className="hint">{hint}</p>
        </div>
      )}
    </Fold>
  );
}
