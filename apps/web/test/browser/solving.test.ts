import { readProblem } from "@skive/io";
import { expect } from "vitest";
import {
  answer,
  button,
  card,
  cell,
  download,
  downloadedBy,
  drop,
  dropExample,
  evaluatedResult,
  planFromPaste,
  setOptions,
  test,
} from "./app.js";

const LIST = "Label\tWidth\tQty\nA\t60\t5\nB\t40\t4\nC\t25\t2\n";

const NEWSVENDOR = {
  version: 1,
  items: [{ id: "half", width: 5, cost: 1 }],
  products: [
    { id: "whole", width: 10, demand: { type: "empirical", values: [10, 10, 10, 30] }, shortageCost: 6 },
  ],
};

async function solvePaperMill(page, options) {
  await dropExample(page, "paper-mill.json");
  await setOptions(page, options);
  await button(page, "Make a plan").click();
}

test("a pasted list becomes a proven plan that the command line accepts", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", LIST);
  expect(await answer(page)).toContain("5 units");
  expect(await evaluatedResult(page)).toMatchObject({ status: "optimal", objective: 5, solver: "highs" });
});

test.for(["A plain list", "Pipe offcuts", "Paper mill"])(
  "the example %s plans at one click",
  async (name, { open }) => {
    const page = await open();
    await button(page, new RegExp(`^${name}`)).click();
    await page.locator(".pattern").first().waitFor();
    expect(await card(page, "Problem").getByRole("heading", { level: 2 }).innerText()).toContain(name);
  },
);

test("patterns are drawn to scale", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", "75\n30");
  await answer(page);
  const [wide, narrow, trim] = await page
    .locator(".segment, .pattern-trim")
    .evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().width));
  expect(narrow / wide).toBeCloseTo(30 / 75, 2);
  expect(trim / wide).toBeCloseTo(5 / 75, 2);
});

test("every download of the command line is offered", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", `${LIST}D\t1\t3\n`);
  await answer(page);
  const beginnings = [
    ["This plan", "html", /^<!doctype html>/i],
    ["This plan", "xlsx", /^PK/],
    ["This plan", "csv", /Product/i],
    ["This plan", "txt", /5 units/],
    ["Leftover stock", "xlsx", /^PK/],
    ["Model", "lp", /Subject To/i],
    ["Model", "mps", /^ENDATA/m],
  ] as const;
  for (const [group, extension, content] of beginnings) {
    const { name, bytes } = await download(page, "Download", `.${extension}`, group);
    expect(name).toMatch(new RegExp(`^skive-\\w+\\.${extension}$`));
    expect(String(bytes)).toMatch(content);
  }
  const leftovers = await download(page, "Download", ".csv", "Leftover stock");
  const { problem } = await readProblem(leftovers, { overrides: { target: "100" } });
  expect(problem.items).toContainEqual(expect.objectContaining({ id: "D", width: 1, available: 3 }));
});

test("the paper mill by column generation, with its charts", async ({ open }) => {
  const page = await open();
  await solvePaperMill(page, { "Near enough": "1%", "Time limit": "600" });
  await answer(page);
  const result = await evaluatedResult(page);
  expect(result.method).toBe("column-generation");
  expect(result.gap).toBeLessThanOrEqual(0.01);
  for (const name of [
    /^Expected cost of W1200/,
    "The chance of each total cost",
    /^The best plan and the bound/,
  ])
    await page.getByRole("img", { name }).locator("svg").waitFor();
});

test("the paper mill by the two-phase method, with its rounds and replications", async ({ open }) => {
  const page = await open();
  await solvePaperMill(page, { Method: "Two-phase", Replications: "4", "Time limit": "600" });
  await answer(page);
  const { method, saa } = await evaluatedResult(page);
  expect({ method, replications: saa.replications }).toEqual({ method: "two-phase", replications: 4 });
  const rows = (name) => page.getByRole("table", { name }).locator("tbody tr");
  expect(await rows("Rounds").count()).toBe(saa.rounds.length);
  expect(await rows("Replications").allInnerTexts()).toEqual(Array(4).fill(expect.stringContaining("±")));
  expect(await card(page, "Two-phase method").innerText()).toContain(`a pool of ${saa.poolSize} patterns`);
});

test("a machine with more cores makes the same plan on several workers", async ({ open }) => {
  const planOn = async (cores) => {
    const page = await open({}, (page) =>
      page.addInitScript(
        (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value }),
        cores,
      ),
    );
    await drop(page, "shop.json", JSON.stringify(NEWSVENDOR));
    await setOptions(page, { Method: "Two-phase", "Time limit": "600" });
    await button(page, "Make a plan").click();
    await answer(page);
    const { runs, saa } = await evaluatedResult(page);
    return { workers: page.workers().length, plan: [runs, saa.rounds.map((round) => round.replications)] };
  };
  const [alone, shared] = [await planOn(1), await planOn(4)];
  expect(shared.workers).toBeGreaterThan(alone.workers);
  expect(shared.plan).toEqual(alone.plan);
});

// Far more work than any machine finishes while a test watches.
const ENDLESS = { Method: "Two-phase", Replications: "1000", "Sample size": "20000", Iterations: "100000" };

test("Stop keeps the best plan, and the next search runs", async ({ open }) => {
  const page = await open();
  await solvePaperMill(page, { ...ENDLESS, "Time limit": "6000" });
  await card(page, "Patterns").waitFor();
  await page.getByRole("img", { name: /^The best plan and the bound/ }).waitFor();
  await button(page, "Stop and keep the best").click();
  await answer(page);
  expect(await evaluatedResult(page)).toMatchObject({ stoppedBy: "interrupt", status: "feasible" });

  await button(page, "New").click();
  await planFromPaste(page, "100", LIST);
  expect(await answer(page)).toContain("5 units");
});

test("a worker that fails leaves its best plan, and no bound", async ({ open }) => {
  const page = await open({}, (page) =>
    page.addInitScript(() => {
      globalThis.workers = [];
      globalThis.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          globalThis.workers.push(this);
        }
      };
    }),
  );
  await solvePaperMill(page, { ...ENDLESS, "Time limit": "6000" });
  await card(page, "Answer")
    .getByText(/within .*%/)
    .first()
    .waitFor();
  await page.evaluate(() => {
    for (const worker of globalThis.workers)
      worker.dispatchEvent(new ErrorEvent("error", { message: "No memory" }));
  });
  await page.getByRole("alert").getByText("No memory").waitFor();
  expect(await evaluatedResult(page)).toMatchObject({
    stoppedBy: "fault",
    status: "feasible",
    bound: null,
    gap: null,
  });
});

test("a problem that was left in mid-search comes back with its best plan", async ({ open }) => {
  const page = await open();
  await solvePaperMill(page, { ...ENDLESS, "Time limit": "6000" });
  await card(page, "Patterns").waitFor();
  await button(page, "New").click();
  await button(page, "Undo").click();
  expect(await answer(page)).toContain("W1200");
  expect(await card(page, "Answer").innerText()).toContain("stopped early");
});

test("the time limit ends a search", async ({ open }) => {
  const page = await open();
  await solvePaperMill(page, { ...ENDLESS, "Time limit": "1" });
  await card(page, "Plan").getByText("time limit").first().waitFor();
  expect(await button(page, "Stop").count()).toBe(0);
});

test("a plan is out of date for as long as its input differs", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", LIST);
  await answer(page);
  const mark = page.getByText("Out of date.");
  expect(await mark.count()).toBe(0);
  await cell(page, "Stock", "Pieces, row 1").fill("50");
  await mark.waitFor();
  await cell(page, "Stock", "Pieces, row 1").fill("5");
  await mark.waitFor({ state: "detached" });
  await cell(page, "Stock", "Pieces, row 1").fill("7");
  await button(page, "Plan again").click();
  await page.getByText("6 units").first().waitFor();
});

test("risk aversion covers the rare high demand that the cheapest plan leaves short", async ({ open }) => {
  const page = await open();
  await drop(page, "shop.json", JSON.stringify(NEWSVENDOR));
  await setOptions(page, { "Weight on bad outcomes": "90%", "Bad outcomes begin at": "80%" });
  await button(page, "Make a plan").click();
  await answer(page);
  expect(await evaluatedResult(page)).toMatchObject({
    products: [{ made: 30 }],
    risk: { level: 0.8, weight: 0.9 },
  });
});

test("the analysis comes on request", async ({ open }) => {
  const page = await open();
  await drop(page, "shop.json", JSON.stringify(NEWSVENDOR));
  await button(page, "Make a plan").click();
  await button(page, "Analyse").click();
  const { bytes } = await downloadedBy(page, () => button(page, "Analysis as JSON").click());
  // Making 10 costs 50. Making the mean, 15, costs 52.5, and making what is wanted costs 30.
  expect(JSON.parse(String(bytes))).toMatchObject({ vss: expect.closeTo(2.5), evpi: expect.closeTo(20) });
  expect(await card(page, "What would change the plan").innerText()).toMatch(/2\.50.*20\.00/s);
});

test("an analysis stays with its own plan", async ({ open }) => {
  const page = await open();
  await planFromPaste(page, "100", LIST);
  await answer(page);
  await drop(page, "shop.json", JSON.stringify(NEWSVENDOR));
  await page.getByText("No plan yet").waitFor();
  await button(page, "Make a plan").click();
  await button(page, "Analyse").click();
  await button(page, "Analysis as JSON").waitFor();
  await button(page, "Undo").click();
  expect(await answer(page)).toContain("5 units");
  expect(await button(page, "Analysis as JSON").count()).toBe(0);
});

test("a problem with no plan names the cause", async ({ open }) => {
  const page = await open();
  const products = [{ id: "whole", width: 10, demand: 4, serviceLevel: 0.9, maxPieces: 1 }];
  await drop(page, "shop.json", JSON.stringify({ ...NEWSVENDOR, products }));
  await button(page, "Make a plan").click();
  await card(page, "Answer").getByText("maxPieces").first().waitFor();
  expect(await button(page, "Download").count()).toBe(0);
});

test("the first screen works before the solver has loaded, and a solver that fails to load is reported", async ({
  open,
}) => {
  const held = [];
  const page = await open({}, (page) => page.context().route("**/*.wasm", (route) => void held.push(route)));
  await planFromPaste(page, "100", LIST);
  await page.getByText("loading the solver").waitFor();
  await page.context().route("**/*.wasm", (route) => route.abort());
  for (const route of held) await route.abort();
  await page.getByRole("alert").getByText("The search failed.").waitFor();

  await page.context().unrouteAll();
  await button(page, "Make a plan").click();
  expect(await answer(page)).toContain("5 units");
});
