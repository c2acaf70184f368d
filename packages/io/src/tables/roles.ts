import { type Cell, nameKey } from "../cells/cell.js";
import { guardLabel, readLabel } from "../cells/label.js";
import { type Field, fieldsOf, HEADINGS, type ListName } from "./fields.js";

/** What a column may be, other than a field. `--column` takes each by its key. */
const OTHER_ROLES = {
  material: { label: "Material" },
  materialGroup: { label: "Material of a group" },
  unit: { label: "Unit of the width" },
  inches: { label: "Inches beside feet" },
  totalWidth: { label: "Quantity as a length" },
  reserved: { label: "Reserved", list: "items" },
  made: { label: "Already made", list: "products" },
  maxJoints: { label: "Max joints", list: "products" },
  enabled: { label: "Rows to use" },
  disabled: { label: "Rows to leave out" },
  carried: { label: "Carried along" },
  ignored: { label: "Ignored" },
} as const;

/** An `exact` column holds whole materials, in which case and spaces matter. Only its heading can say so. */
export type Role = Field | keyof typeof OTHER_ROLES | "exact";

/** The roles that a heading can state, as in `Family [material]`. */
export type StatedRole = "material" | "carried" | "exact";
export type StatedHeading = `${string} [${StatedRole}]`;

/** The one heading whose cells are the material itself, and so are not carried as well. */
export const MATERIAL = "Material";

export function rolesOf(list: ListName): Role[] {
  const others = Object.entries(OTHER_ROLES).filter(([, role]) => !("list" in role) || role.list === list);
  return [...fieldsOf(list), ...others.map(([role]) => role as Role)];
}

export function isField(role: Role | undefined): role is Field {
  return role !== undefined && Object.hasOwn(HEADINGS, role);
}

export function roleLabel(role: Role): string {
  return isField(role) ? HEADINGS[role] : OTHER_ROLES[role === "exact" ? "material" : role].label;
}

export function otherRoleNamed(name: string, list: ListName): Role | undefined {
  return rolesOf(list).find((role) => !isField(role) && nameKey(role) === nameKey(name));
}

export function stateRole(heading: string, role: StatedRole): StatedHeading {
  return `${guardLabel(heading)} [${role}]`;
}

/** The heading and role in `Family [material]`. */
export function statedRole(cell: Cell): { heading: string; role: StatedRole } | undefined {
  const [mark, role] = / \[(material|carried|exact)\]$/.exec(String(cell)) ?? [];
  return mark
    ? { heading: readLabel(String(cell).slice(0, -mark.length)), role: role as StatedRole }
    : undefined;
}
