// The last step of the command's build: the web app travels inside its package.
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.mjs";

const app = join(ROOT, "packages/cli/dist/app");
rmSync(app, { recursive: true, force: true });
cpSync(join(ROOT, "apps/web/dist"), app, { recursive: true });
