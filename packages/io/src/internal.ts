// For the web app. It may change in any release.
export { roleLabel, rolesOf, statedRole, stateRole } from "./tables/roles.js";
