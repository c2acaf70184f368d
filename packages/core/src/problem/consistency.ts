import type { InputIssue } from "../input/input-error.js";
import { suggest } from "../input/parse-with.js";
import { LIMITS } from "./limits.js";
import { goalOf, type Problem, type Product, type Uncertain } from "./problem.js";

type Path = InputIssue["path"];
type Issues = Generator<InputIssue>;

/** The faults that lie between fields, in a problem whose fields are each well formed. */
export function* inconsistencies(problem: Problem): Issues {
  yield* repeatedIds(problem, "items");
  yield* repeatedIds(problem, "products");
  yield* impossibleParameters(problem.yield, ["yield"]);
  for (const [index, product] of problem.products.entries()) {
    const path = ["products", index];
    yield* impossibleParameters(product.demand, [...path, "demand"]);
    yield* impossibleParameters(product.yield, [...path, "yield"]);
    yield* widthRules(problem, product, path);
    if (goalOf(problem) === "least-cost") yield* demandRules(problem, product, path);
  }
  if (goalOf(problem) === "max-output") yield* unlimitedItems(problem);
  yield* scenarioRules(problem);
}

function fault(path: Path, value: unknown, message: string, remedy: string): InputIssue {
  return { path, value, message, remedy };
}

function* repeatedIds(problem: Problem, list: "items" | "products"): Issues {
  const seen = new Set<string>();
  for (const [index, { id }] of problem[list].entries()) {
    if (seen.has(id)) yield fault([list, index, "id"], id, "is used twice", "Give each its own id.");
    seen.add(id);
  }
}

function* impossibleParameters(law: Uncertain | undefined, path: Path): Issues {
  if (typeof law !== "object") return;
  const rounded = (value: number): number => Number(value.toPrecision(4));
  if (law.type === "negative-binomial" && law.sd ** 2 <= law.mean) {
    yield fault(
      [...path, "sd"],
      law.sd,
      "is too small for a negative binomial, which needs sd² > mean",
      `Use an sd above ${rounded(Math.sqrt(law.mean))}, or a Poisson.`,
    );
  }
  if (law.type === "beta" && law.sd ** 2 >= law.mean * (1 - law.mean)) {
    yield fault(
      [...path, "sd"],
      law.sd,
      "is too large for a beta, which needs sd² < mean × (1 − mean)",
      `Use an sd below ${rounded(Math.sqrt(law.mean * (1 - law.mean)))}.`,
    );
  }
  if ((law.type === "uniform" || law.type === "triangular") && law.max < law.min) {
    yield fault([...path, "max"], law.max, `is below min (${law.min})`, "Swap the two.");
  } else if (law.type === "triangular" && (law.mode < law.min || law.mode > law.max)) {
    yield fault(
      [...path, "mode"],
      law.mode,
      "is outside the range",
      `Use a mode from ${law.min} to ${law.max}.`,
    );
  }
  if (law.type === "empirical" && law.weights) {
    if (law.weights.length !== law.values.length) {
      yield fault(
        [...path, "weights"],
        law.weights,
        `does not match the ${law.values.length} values`,
        "Give one weight for each value.",
      );
    } else if (!law.weights.some((weight) => weight > 0)) {
      yield fault([...path, "weights"], undefined, "are all 0", "Give some value a weight above 0.");
    }
  }
}

function* widthRules(problem: Problem, product: Product, path: Path): Issues {
  if (product.maxWidth !== undefined && product.maxWidth < product.width) {
    yield fault(
      [...path, "maxWidth"],
      product.maxWidth,
      `is below the product's width (${product.width})`,
      "Raise it, or leave it out.",
    );
  }
  if (product.width <= (problem.jointLoss ?? 0)) {
    yield fault(
      [...path, "width"],
      product.width,
      `is no more than the loss at one joint (${problem.jointLoss})`,
      "Check that both are in the same unit.",
    );
  }
}

function* demandRules(problem: Problem, product: Product, path: Path): Issues {
  if (product.demand === undefined && !problem.scenarios) {
    yield fault(
      [...path, "demand"],
      undefined,
      "is missing, though other products have one",
      "Give every product a demand, or none to plan for the most output.",
    );
  }
  if (product.shortageCost === undefined && product.serviceLevel === undefined) {
    yield fault(
      [...path, "shortageCost"],
      undefined,
      "is missing, so the cheapest plan would make nothing",
      "Add a shortageCost or a serviceLevel.",
    );
  }
  if (product.serviceLevel === 1 && !problem.scenarios && isUnbounded(product.demand)) {
    yield fault(
      [...path, "serviceLevel"],
      1,
      "can never be met, because this demand has no upper limit",
      "Use a level below 1, such as 0.99.",
    );
  }
}

function isUnbounded(demand: Uncertain | undefined): boolean {
  if (typeof demand !== "object") return false;
  if (demand.type === "poisson") return demand.mean > 0;
  return "sd" in demand && demand.type !== "beta" && demand.sd > 0;
}

function* unlimitedItems(problem: Problem): Issues {
  for (const [index, item] of problem.items.entries()) {
    if (item.available !== undefined) continue;
    yield fault(
      ["items", index, "available"],
      undefined,
      "is missing, so the output would have no limit",
      "Give the pieces in stock, or give the products a demand.",
    );
  }
}

const MOST_SCENARIO_FAULTS = 1000;

function* scenarioRules({ scenarios, products }: Problem): Issues {
  if (!scenarios) return;
  if (scenarios.every((scenario) => scenario.weight === 0)) {
    yield fault(["scenarios"], undefined, "all have weight 0", "Give some scenario a weight above 0.");
  }
  const ids = products.map((product) => product.id);
  const known = new Set(ids);
  let faults = 0;
  for (const [index, { demand }] of scenarios.entries()) {
    if (faults > MOST_SCENARIO_FAULTS) return;
    const given = Object.keys(demand);
    for (const id of given) {
      const value = demand[id];
      if (known.has(id) && typeof value === "number" && value >= 0 && value <= LIMITS.count) continue;
      const path = ["scenarios", index, "demand", id];
      faults++;
      yield known.has(id)
        ? fault(
            path,
            value,
            "must be a number of units",
            `Use a number from 0 to ${LIMITS.count.toLocaleString("en-US")}.`,
          )
        : fault(path, undefined, "is not a product", suggest(id, ids));
    }
    if (faults === 0 && given.length === known.size) continue;
    for (const id of ids.filter((id) => !Object.hasOwn(demand, id))) {
      faults++;
      yield fault(
        ["scenarios", index, "demand", id],
        undefined,
        "is missing",
        "Add it; use 0 for no demand.",
      );
    }
  }
}
