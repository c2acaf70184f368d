// For the command line and the web app. It may change in any release.

export { reasonToCut } from "./reports/cutting-advice.js";
export type { Extent, Strip } from "./reports/strips.js";
export { entriesByMaterial, type WorkEntry, type WorkList, workLists } from "./reports/work-lists.js";
export { roleLabel, rolesOf, statedRole, stateRole } from "./tables/roles.js";
