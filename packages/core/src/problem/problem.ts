/** See docs/programmers/formats.md. Fields that were left out stay out, so a round trip loses nothing. */
export interface Problem {
  $schema?: string;
  version: 1;
  name?: string;
  unit?: string;
  currency?: string;
  items: Item[];
  products: Product[];
  /** Share of the units made that are good: one draw for all products (the paper's Y). */
  yield?: Uncertain;
  costs?: Costs;
  /** Joint outcomes, which replace each product's `demand`. */
  scenarios?: Scenario[];
  /** Width lost at each joint. */
  jointLoss?: number;
  /** Most distinct patterns in the plan. */
  maxSetups?: number;
  /** Lets a product use a pattern that is not minimal for it, to save a set-up. */
  allowOversize?: boolean;
  /** With it, even empty, stock may be cut into segments, and units are joined from segments. */
  cutting?: Cutting;
  /** How reports show the problem. It never changes the plan. */
  display?: Display;
}

export interface Item {
  id: string;
  width: number;
  /** The width as its author wrote it, such as `12 3/16"`. Only reports read it. */
  widthText?: string;
  /** Compared exactly. Having none counts as one more material. */
  material?: string;
  /** Pieces in stock (b). Unlimited when left out. */
  available?: number;
  /** Cost of each piece used (c). */
  cost?: number;
  details?: Details;
}

export interface Product {
  id: string;
  /** The least width of a unit (L). */
  width: number;
  widthText?: string;
  /** A unit is made only from items of this material. */
  material?: string;
  demand?: Uncertain;
  /** Cost of each good unit above demand (h). */
  surplusCost?: number;
  /** Cost of each unit of demand not met (g). */
  shortageCost?: number;
  yield?: Uncertain;
  /** Worth of one unit in a max-output problem. */
  value?: number;
  maxPieces?: number;
  maxWidth?: number;
  /** Good units already in store. */
  onHand?: number;
  /** Least probability that demand is met in full. */
  serviceLevel?: number;
  /** With cutting: stretches, measured from the start of a unit, that no part of a joint may lie strictly inside. */
  noJointZones?: [from: number, to: number][];
  details?: Details;
}

/** A row's other cells, such as its rack or supplier, by heading and as written. They never change the plan. */
export type Details = Record<string, string>;

export interface Costs {
  /** For each unit made (p). */
  production?: number;
  /** For each distinct pattern (f). */
  setup?: number;
  /** For each distinct item in a distinct pattern. */
  setupPerItem?: number;
  joint?: number;
  /** With cutting: for each cut. */
  cut?: number;
  /** With cutting: for each distinct item and multiset of segments that needs a cut. */
  cutSetup?: number;
}

export interface Cutting {
  /** Width lost at each cut. */
  kerf?: number;
  /** Width lost from every piece of stock that is used, such as its damaged ends. */
  endLoss?: number;
  /** The shortest segment in a unit that has a joint. */
  minSegment?: number;
  /** A remainder this long goes back to stock. None does when it is left out. */
  minLeftover?: number;
  /** Such a remainder is credited this share, from 0 to 1, of its part of the piece's cost. */
  leftoverValue?: number;
}

export interface Scenario {
  weight?: number;
  yield?: number;
  /** By product id. */
  demand: Record<string, number>;
}

export interface Display {
  /** "material" says that the costs only rank plans, so reports speak of units and width, not money. */
  measure?: "money" | "material";
  /** The headings, among the items' `details`, that make up their material. Reports need not show them twice. */
  materialColumns?: string[];
}

export type Uncertain = number | Distribution;

/** `mean` and `sd` are always those of the variable itself. */
export type Distribution =
  | { type: "poisson"; mean: number }
  | { type: "negative-binomial"; mean: number; sd: number }
  | { type: "normal"; mean: number; sd: number }
  | { type: "lognormal"; mean: number; sd: number }
  | { type: "beta"; mean: number; sd: number }
  | { type: "uniform"; min: number; max: number }
  | { type: "triangular"; min: number; mode: number; max: number }
  | { type: "empirical"; values: number[]; weights?: number[] };

export type Goal = "least-cost" | "max-output";

/** A problem with no demand of any kind asks for the most output. */
export function goalOf(problem: Problem): Goal {
  const hasDemand = problem.scenarios || problem.products.some((product) => product.demand !== undefined);
  return hasDemand ? "least-cost" : "max-output";
}
