// Records a release, from a built checkout of it: node test/release/freeze.mjs CHECKOUT NAME
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { describeCommands } from "./flags.mjs";
import { openSaved, projectOn, readJson } from "./project.mjs";

const checkout = resolve(process.argv[2]);
const release = join(import.meta.dirname, process.argv[3]);
const types = join(release, "types");
if (existsSync(types)) throw new Error(`${release} is frozen already, and is never to be changed.`);
mkdirSync(types, { recursive: true });

for (const library of readdirSync(join(checkout, "packages"))) {
  const folder = join(checkout, "packages", library);
  for (const [entry, { types: file }] of Object.entries(readJson(folder, "package.json").exports)) {
    if (file)
      rollUp(
        folder,
        join(folder, file),
        join(types, `${entry === "." ? library : `${library}.${basename(entry)}`}.d.ts`),
      );
  }
}
const everything = readdirSync(types)
  .map((file) => readFileSync(join(types, file), "utf8"))
  .join("\n");
for (const file of readdirSync(types).filter((name) => name.endsWith(".internal.d.ts")))
  if (!everything.includes(`./${basename(file, ".d.ts")}.js`)) rmSync(join(types, file));

const project = projectOn(checkout);
record("flags.json", await describeCommands(checkout));
record("opened.json", openSaved(project, join(release, "saved")));
rmSync(project, { recursive: true });

function record(name, value) {
  writeFileSync(join(release, name), `${JSON.stringify(value, null, 2)}\n`);
}

/** One entry point's types as one file, without comments, and with its imports turned to the frozen files. */
function rollUp(projectFolder, entryFile, target) {
  const compilerOptions = { target: "es2023", module: "nodenext", skipLibCheck: true, types: [] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entryFile,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryFile] } },
      dtsRollup: { enabled: true, untrimmedFilePath: target },
    },
  });
  const messageCallback = (message) => Object.assign(message, { handled: message.logLevel !== "error" });
  if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) process.exit(1);
  const text = readFileSync(target, "utf8")
    .replace(/\/\*\*.*?\*\//gs, "")
    .replace(/^\s*\n/gm, "")
    .replace(/@skive\/([\w/-]+)/g, (_, entry) => `./${entry.replace("/", ".")}.js`);
  writeFileSync(target, text);
}
