// These scripts run before anything is installed, so they use Node alone.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/** Settings of the npm that called us, which would send our own install astray. */
const FOREIGN_SETTING =
  /^npm_config_(force|global|location|prefix|omit|production|install_links|loglevel|dry_run)$/i;

export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
}

/** The folders of the published packages, from the root. */
export function packageFolders() {
  const folders = readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}`);
  return folders.filter((folder) => existsSync(join(ROOT, folder, "package.json")));
}

/** Installs the dependencies, unless that has been done for this lockfile. */
export function install() {
  once("install", ["pnpm-lock.yaml", "pnpm-workspace.yaml"], () => {
    console.error("Installing the dependencies…");
    const flags = ["--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false"];
    quietly("npx", ["--yes", manifestOf(".").packageManager, "install", ...flags]);
  });
}

export function pnpm(...args) {
  quietly(process.execPath, [join(ROOT, "node_modules/pnpm/bin/pnpm.cjs"), ...args]);
}

/** Builds the command with all that it ships, the web app included. */
export function buildCommand() {
  quietly(process.execPath, [
    join(ROOT, "node_modules/turbo/bin/turbo"),
    "run",
    "build",
    "--filter=@skive/cli",
  ]);
}

/** The paper's experiments need its example wherever the studies are installed. */
export function shipPaperMill() {
  cpSync(join(ROOT, "examples/paper-mill.json"), join(ROOT, "packages/studies/dist/paper-mill.json"));
}

/** Does a step, unless the files under these paths are just as it last left them. */
export function once(name, paths, step) {
  const stamp = join(ROOT, "node_modules/.cache/skive", name);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint(paths)) return;
  step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, fingerprint(paths));
}

function fingerprint(paths) {
  const hash = createHash("sha256");
  const add = (path) => {
    const stats = statSync(path);
    if (!stats.isDirectory()) return hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
    for (const name of readdirSync(path).sort()) {
      if (!name.startsWith(".") && name !== "node_modules" && name !== "test") add(join(path, name));
    }
  };
  for (const path of paths) add(join(ROOT, path));
  return hash.digest("hex");
}

/** Shows a command's output only when it fails, and then on standard error, so that `--json` stays clean. */
function quietly(command, args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !FOREIGN_SETTING.test(name)));
  const { status, signal, stdout, stderr, error } = spawnSync(command, args, {
    cwd: ROOT,
    env: { ...env, PATH: join(ROOT, "node_modules/.bin") + delimiter + process.env.PATH },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe"],
    shell: command === "npx" && process.platform === "win32",
  });
  if (status === 0) return;
  console.error(`${error?.message ?? stdout + stderr}\nThis failed: ${[command, ...args].join(" ")}`);
  process.exit(signal === "SIGINT" ? 130 : 1);
}
