// Compares each entry point's types with its snapshot in packages/*/api, or with --update rewrites the snapshot.
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { manifestOf, packageFolders, ROOT } from "./workspace.mjs";

const update = process.argv.includes("--update");

for (const folder of packageFolders()) {
  for (const [entry, { types }] of Object.entries(manifestOf(folder).exports)) {
    // What packages need only from each other is not offered, so it has no snapshot.
    if (!types || entry.startsWith("./internal")) continue;
    const name = entry === "." ? "index" : basename(entry);
    const { succeeded, apiReportChanged } = extract(join(ROOT, folder), name, types);
    const snapshot = `${folder}/api/${name}.api.md`;
    if (update && apiReportChanged) console.log(`Updated ${snapshot}.`);
    if (!update && apiReportChanged) console.error(`${snapshot} is out of date. Run: npm run types:update`);
    if (!succeeded) process.exitCode = 1;
  }
}

function extract(projectFolder, name, types) {
  const entryFile = join(projectFolder, types);
  const reportFolder = join(projectFolder, "api");
  mkdirSync(reportFolder, { recursive: true });
  const compilerOptions = { target: "es2023", module: "nodenext", skipLibCheck: true, types: [] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entryFile,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entryFile] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder: join(projectFolder, ".turbo"),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
  return Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      message.handled = message.logLevel !== "error" && message.messageId !== "console-api-report-diff";
    },
  });
}
