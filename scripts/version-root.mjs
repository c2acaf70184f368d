// Changesets versions the workspace's packages, and not its root. An install from git is of the root, and is the
// command, so the root takes the command's version.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, ROOT } from "./workspace.mjs";

const manifest = { ...manifestOf("."), version: manifestOf("packages/cli").version };
writeFileSync(join(ROOT, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
