import { CUTTING_SETTINGS } from "@skive/io/settings";
import type { ReactNode } from "react";
import { Field } from "../controls/field.js";
import type { TablesDraft } from "../draft/draft.js";
import { optionLabel } from "../draft/labels.js";
import { editDraft, useWork } from "../work/work.js";
import { DetailFold } from "./detail-fold.js";
import { SettingField } from "./draft-fields.js";

const CHOICES = { no: "Join whole pieces", yes: "Cut to exact widths" };

export function Cutting(): ReactNode {
  const { unit, currency } = useWork((work) => work.draft.settings);
  const [length, money] = [
    { unit, blank: "0" },
    { unit: currency, blank: "0" },
  ];
  return (
    <DetailFold
      title="Saw"
      purpose="Kerf, leftovers, no-joint zones"
      settings={[...CUTTING_SETTINGS]}
      columns={[
        { key: "noJointZones", heading: "No-joint zones", kind: "text", unit, blank: "none", width: 14 },
      ]}
      hint={
        <>
          Zones are measured from the start of a unit: <code>0-300; 4100-4700</code>. For no joints at all,
          set “{optionLabel("maxPieces")}” to 1 under Plant rules.
        </>
      }
    >
      <SettingField name="kerf" {...length} hint="Lost at each cut" />
      <SettingField name="endLoss" {...length} hint="Lost from each piece that is used" />
      <SettingField name="minLeftover" unit={unit} blank="keep none" hint="This much goes back to stock" />
      <SettingField name="leftoverValue" blank="0%" hint="The share of its cost that is credited" />
      <SettingField name="cutCost" {...money} />
      <SettingField name="cutSetupCost" {...money} hint="Paid once for each way of cutting" />
      <SettingField name="minSegment" {...length} hint="In a unit that has a joint" />
    </DetailFold>
  );
}

/** Turning it off keeps the saw's settings and the zones for another time. */
export function CuttingSwitch(): ReactNode {
  const settings = useWork((work) => work.draft.settings);
  return (
    <Field
      label={optionLabel("cut")}
      choices={CHOICES}
      value={isCutting(settings) ? "yes" : "no"}
      onChange={(cut) => editDraft({ settings: { ...settings, cut } })}
    />
  );
}

export function isCutting(settings: TablesDraft["settings"]): boolean {
  return settings.cut ? settings.cut === "yes" : CUTTING_SETTINGS.some((key) => settings[key]?.trim());
}
