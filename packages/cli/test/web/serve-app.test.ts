import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveApp } from "../../src/web/serve-app.js";

const scratch = mkdtempSync(join(tmpdir(), "skive-web-"));
const folder = join(scratch, "app");
let server: Awaited<ReturnType<typeof serveApp>>;

beforeAll(async () => {
  mkdirSync(join(folder, "assets"), { recursive: true });
  writeFileSync(join(folder, "index.html"), "the page");
  writeFileSync(join(folder, "assets/solver.wasm"), "the solver");
  writeFileSync(join(scratch, "orders.csv"), "private");
  writeFileSync(join(scratch, "app-notes.txt"), "private");
  server = await serveApp(folder, 0);
});

afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
function ask(path, options = {}) {
  return new Promise((resolve, reject) => {
    request(server.url, { path, ...options }, async (response) => {
      const body = (await response.toArray()).join("");
      resolve({ status: response.statusCode, type: response.headers["content-type"], body });
    })
      .on("error", reject)
      .end();
  });
}

test("serves the app's files on the loopback address, each with its type", async () => {
  expect(new URL(server.url).hostname).toBe("127.0.0.1");
  expect(await ask("/")).toEqual({ status: 200, type: "text/html;charset=utf-8", body: "the page" });
  expect(await ask("/assets/solver.wasm")).toEqual({
    status: 200,
    type: "application/wasm",
    body: "the solver",
  });
});

test.each([
  "/../orders.csv",
  "/assets/../../orders.csv",
  "/%2e%2e/orders.csv",
  "/..%2forders.csv",
  "/..\\orders.csv",
  "/../app-notes.txt",
  `/${join(scratch, "orders.csv")}`,
  "/assets/",
  "/%",
  "/%00",
])("finds nothing at %s", async (path) => {
  expect(await ask(path)).toMatchObject({ status: 404, body: "" });
});

test("takes no uploads", async () => {
  expect((await ask("/", { method: "POST" })).status).toBe(405);
});

test("answers a range that runs backwards with the whole file", async () => {
  expect(await ask("/", { headers: { range: "bytes=5-2" } })).toMatchObject({
    status: 200,
    body: "the page",
  });
});

test("names a port that is in use", async () => {
  const { port } = new URL(server.url);
  await expect(serveApp(folder, Number(port))).rejects.toMatchObject({
    message: `Port ${port} is in use. Choose another with --port.`,
    status: 2,
  });
});

test("says so when the app has not been built", async () => {
  await expect(serveApp(scratch, 0)).rejects.toThrow("The web app is missing");
});
