// npm runs this when it installs Skive from a git URL. npm cannot resolve a pnpm workspace, so the built command
// and all that it needs are laid under dist/, where the root's `bin` points.
import { cpSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { buildCommand, install, once, pnpm, ROOT } from "./workspace.mjs";

/** GLPK is under the GPL, so it is for the user to add. The rest is of no use at run time. */
const LEFT_OUT = /^(glpk\.js|\.bin|\.pnpm|\.modules\.yaml|pnpm-lock\.yaml)$|\.(map|d\.[cm]?ts)$/;

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  install();
  once("prepare", ["pnpm-lock.yaml", "packages", "apps"], () => {
    buildCommand();
    const dist = join(ROOT, "dist");
    const deployed = join(dist, "deployed");
    rmSync(dist, { recursive: true, force: true });
    const flat = ["--config.node-linker=hoisted", "--config.inject-workspace-packages=true"];
    pnpm("--filter", "@skive/cli", "deploy", "--prod", ...flat, deployed);
    // A true copy, because npm can stall while it packs pnpm's hard links.
    cpSync(deployed, join(dist, "cli"), {
      recursive: true,
      filter: (path) => !LEFT_OUT.test(basename(path)),
    });
    rmSync(deployed, { recursive: true });
  });
}
