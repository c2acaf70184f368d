// The last step of the studies' build: the paper's experiments need its example wherever they are installed.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

cpSync(join(ROOT, "examples/paper-mill.json"), join(ROOT, "packages/studies/dist/paper-mill.json"));
