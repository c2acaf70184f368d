// npm runs this when it installs Skive from a git URL. npm cannot resolve a pnpm workspace, so the built command
// and all that it needs are laid under dist/, where the root's `bin` points.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildCommand, install, once, pnpm, ROOT } from "./workspace.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  install();
  const dist = join(ROOT, "dist");
  once("prepare", ["pnpm-lock.yaml", "packages", "apps"], () => {
    buildCommand();
    rmSync(dist, { recursive: true, force: true });
    const flat = ["--config.node-linker=hoisted", "--config.inject-workspace-packages=true"];
    pnpm("--filter", "@skive/cli", "deploy", "--prod", ...flat, join(dist, "cli"));
    // GLPK is under the GPL, so it is for the user to add.
    rmSync(join(dist, "cli/node_modules/glpk.js"), { recursive: true, force: true });
  });
}
