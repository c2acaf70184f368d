import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { test as base, expect, onTestFinished } from "vitest";

/** Only ever reached by a failure, so it can allow for a machine under any load. */
const PATIENCE_MS = 120_000;
const BIN = fromRoot("packages/cli/dist/bin.js");

export function fromRoot(path: string) {
  return fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
}

function findChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.SKIVE_CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error("No Chromium is on PATH. Install it, or set SKIVE_CHROMIUM to its path.");
  return found;
}

/** Each file has its own `skive web` and its own browser. */
export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = spawn(process.execPath, [BIN, "web", "--port", "0"], {
        stdio: ["ignore", "pipe", "inherit"],
      });
      const [greeting] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
      const url = /http:\S+/.exec(String(greeting))?.[0];
      if (!url) throw new Error("skive web did not start. Build the workspace first.");
      const browser = await chromium.launch({ executablePath: findChromium() });
      await use({ url, browser });
      await browser.close();
      server.kill();
    },
    { scope: "file" },
  ],
  /** Opens the app in a fresh profile. Any uncaught error, or request to another host, fails the test. */
  open: async ({ site: { url, browser } }, use) => {
    const trouble: string[] = [];
    await use(async (options: BrowserContextOptions = {}, prepare = async (_: Page) => {}) => {
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
      context.setDefaultTimeout(PATIENCE_MS);
      context.on("request", (request) => {
        if (new URL(request.url()).origin !== new URL(url).origin) trouble.push(request.url());
      });
      context.on("weberror", (error) => trouble.push(String(error.error())));
      // The content policy stops a request before it is made, and says so here.
      context.on(
        "console",
        (message) => /Content Security Policy/.test(message.text()) && trouble.push(message.text()),
      );
      const page = await context.newPage();
      await prepare(page);
      await page.goto(url);
      return page;
    });
    for (const context of browser.contexts()) await context.close();
    expect(trouble).toEqual([]);
  },
});

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const cell = (page: Page, table: string, name: string) =>
  page.getByRole("table", { name: table, exact: true }).getByRole("textbox", { name, exact: true });

export async function planFromPaste(page: Page, target: string, list: string) {
  await page.getByLabel("Target width").fill(target);
  await page.getByLabel("Pieces in stock").focus();
  await paste(page, list);
  await button(page, "Make a plan").click();
}

/** Waits for a search to end with a plan, and gives its sentence. */
export async function answer(page: Page) {
  await page.locator('[data-searching="false"]').getByRole("button", { name: "Download" }).waitFor();
  return page.locator(".answer-sentence").innerText();
}

export async function setOptions(page: Page, options: Record<string, string>) {
  await page.getByRole("heading", { name: "Advanced options" }).click();
  for (const [label, value] of Object.entries(options)) {
    const field = page.getByLabel(new RegExp(`^${label}`)).first();
    const isList = await field.evaluate((element) => element.tagName === "SELECT");
    await (isList ? field.selectOption({ label: value }) : field.fill(value));
  }
}

export async function drop(page: Page, name: string, bytes: Uint8Array | string) {
  await page.getByRole("main").waitFor();
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(bytes)]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export function dropExample(page: Page, name: string) {
  return drop(page, name, readFileSync(fromRoot(`examples/${name}`)));
}

/** Pastes into whatever has the focus, through the real clipboard. */
export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+V");
}

export async function download(page: Page, menu: string, entry: string, group?: string) {
  await button(page, menu).click();
  const entries = group ? page.getByRole("group", { name: group }) : page;
  return downloadedBy(page, () => entries.getByRole("button", { name: entry }).click());
}

export async function downloadedBy(page: Page, click: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent("download"), click()]);
  return { name: basename(file.suggestedFilename()), bytes: readFileSync(await file.path()) };
}

export async function downloadProblem(page: Page) {
  return JSON.parse(String((await download(page, "Save problem", ".json")).bytes));
}

/** Downloads the result, and has the command line verify and price it against the downloaded problem. */
export async function evaluatedResult(page: Page) {
  const folder = mkdtempSync(join(tmpdir(), "skive-web-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { bytes } = await download(page, "Download", ".json", "This plan");
  writeFileSync(join(folder, "plan.json"), bytes);
  writeFileSync(join(folder, "problem.json"), JSON.stringify(await downloadProblem(page)));
  const run = spawn(process.execPath, [BIN, "evaluate", "problem.json", "plan.json", "--json"], {
    cwd: folder,
  });
  const [output, errors, [status]] = await Promise.all([
    run.stdout.toArray(),
    run.stderr.toArray(),
    once(run, "exit"),
  ]);
  expect(status, errors.join("")).toBe(0);
  const result = JSON.parse(String(bytes));
  expect(JSON.parse(Buffer.concat(output).toString())).toMatchObject({
    faults: [],
    objective: expect.closeTo(result.objective, 4),
  });
  return result;
}

/** Everything that axe finds, serious or not. */
export async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => globalThis.axe.run());
  return violations.map(({ id, impact, nodes }) => `${id} (${impact}): ${nodes[0].html}`);
}

export function saved(page: Page) {
  return page.locator('[data-status="saved"]').waitFor({ state: "attached" });
}
