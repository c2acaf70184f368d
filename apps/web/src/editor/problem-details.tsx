import type { ReactNode } from "react";
import { Field } from "../controls/field.js";
import { Fold } from "../controls/fold.js";
import type { TablesDraft } from "../draft/draft.js";
import { DECIMAL_MARKS, optionLabel } from "../draft/labels.js";
import { editDraft, useWork } from "../work/work.js";
import { DetailFold } from "./detail-fold.js";
import { DistributionPicture } from "./distribution-picture.js";
import { SettingField } from "./draft-fields.js";

export function Costs(): ReactNode {
  const { currency } = useWork((work) => work.draft.settings);
  const money = { unit: currency, blank: "0" };
  return (
    <DetailFold
      title="Costs"
      purpose="Production, set-ups, shortage"
      settings={["productionCost", "setupCost", "jointCost", "setupCostPerItem"]}
      columns={[
        { key: "shortageCost", heading: optionLabel("shortageCost"), unit: currency },
        { key: "surplusCost", heading: optionLabel("surplusCost"), ...money },
        { key: "value", heading: "Worth", blank: "1" },
      ]}
      hint="Short and over are counted against demand. With no demand, costs play no part and the plan makes the greatest total worth."
    >
      <SettingField name="productionCost" {...money} />
      <SettingField name="jointCost" {...money} />
      <SettingField name="setupCost" {...money} hint="Paid once for each pattern" />
      <SettingField name="setupCostPerItem" {...money} hint="Added for each kind of piece in it" />
    </DetailFold>
  );
}

export function Yield(): ReactNode {
  const shared = useWork((work) => work.draft.settings.yield) ?? "";
  return (
    <DetailFold
      title="Yield"
      purpose="Every unit comes out good"
      settings={["yield"]}
      columns={[
        {
          key: "yield",
          heading: "Its own yield",
          width: 11,
          blank: "as above",
          picture: (text) => <DistributionPicture text={text} of="yield" />,
        },
      ]}
      hint="A product’s own yield replaces the one above."
    >
      <SettingField
        name="yield"
        blank="100%"
        hint={
          <>
            The share of units that come out good: <code>90%</code> or <code>90% ± 2%</code>.
            <DistributionPicture text={shared} of="yield" captioned />
          </>
        }
      />
    </DetailFold>
  );
}

export function PlantRules(): ReactNode {
  const { unit } = useWork((work) => work.draft.settings);
  return (
    <DetailFold
      title="Plant rules"
      purpose="Joints, widths, service levels"
      settings={["jointLoss", "maxSetups", "allowOversize"]}
      columns={[
        { key: "maxPieces", heading: optionLabel("maxPieces"), blank: "any", width: 3.5 },
        { key: "maxWidth", heading: optionLabel("maxWidth"), unit, blank: "any", width: 4 },
        { key: "onHand", heading: optionLabel("onHand"), blank: "0", width: 3.5 },
        { key: "serviceLevel", heading: optionLabel("serviceLevel"), blank: "none", width: 4 },
      ]}
      hint="Most pieces is for one unit. A service level, such as 95%, is the least chance of meeting demand in full."
    >
      <SettingField name="jointLoss" unit={unit} blank="0" />
      <SettingField name="maxSetups" blank="no limit" />
      <SettingField
        name="allowOversize"
        choices={{ "": "Never", yes: "Allowed, to save a set-up" }}
        hint="A spare piece is one that the unit would be wide enough without."
      />
    </DetailFold>
  );
}

export function NameAndUnits(): ReactNode {
  const { unit, currency } = useWork((work) => work.draft.settings);
  const decimalMark = useWork((work) => work.draft.decimalMark);
  return (
    <Fold
      title="Name and units"
      gist={[unit, currency].filter(Boolean).join(", ") || "Width, money, decimal mark"}
    >
      <div className="fields">
        <SettingField name="name" />
        <SettingField name="unit" hint="Such as mm or in" />
        <SettingField name="currency" />
        <Field
          label={optionLabel("decimalMark")}
          choices={DECIMAL_MARKS}
          value={decimalMark}
          onChange={(mark) => editDraft({ decimalMark: mark as TablesDraft["decimalMark"] })}
        />
        <SettingField
          name="measure"
          choices={{ "": "Money, if there are costs", money: "Money", material: "Units and material" }}
        />
      </div>
    </Fold>
  );
}
