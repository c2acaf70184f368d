// `npm start`: installs and builds whatever is out of date, then runs skive in the caller's folder.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import { join } from "node:path";
import { buildCommand, install, once, pnpm, ROOT, shipPaperMill } from "./workspace.mjs";

const SOURCES = ["pnpm-lock.yaml", "tsconfig.base.json", "packages", "examples"];

const args = process.argv.slice(2);
install();
if (args[0] === "web") {
  once("web", [...SOURCES, "apps"], () => {
    console.error("Building Skive and its web app…");
    buildCommand();
  });
} else {
  once("command", SOURCES, () => {
    console.error("Building Skive…");
    pnpm("--filter-prod", "@skive/cli...", "exec", "tsc");
    shipPaperMill();
  });
}

if (args.length === 0) {
  console.error("Solving examples/paper-mill.json…\n");
  args.push("solve", join(ROOT, "examples/paper-mill.json"));
}

// A process of its own, as its time limit counts from its own start.
const skive = spawn(process.execPath, [join(ROOT, "packages/cli/dist/bin.js"), ...args], {
  cwd: process.env.INIT_CWD,
  stdio: "inherit",
});
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => skive.kill(signal));
skive.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));
