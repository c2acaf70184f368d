/** Make `repeat` units of a product, each from these pieces. */
export interface Run {
  product: string;
  repeat: number;
  pieces: Piece[];
}

export interface Piece {
  item: string;
  count: number;
}

/** What a plan makes, uses and costs. Widths are in the problem's own unit. */
export interface PlanFigures {
  /** Null for max output, where costs play no part. */
  costs: CostBreakdown | null;
  /** In the order of the problem's products. */
  products: ProductFigures[];
  /** The runs, grouped by pattern. */
  setups: Setup[];
  /** In the order of the problem's items. */
  stock: StockFigures[];
  /** Width beyond the products' own, over all units. */
  trim: number;
  joints: number;
}

export interface CostBreakdown {
  material: number;
  production: number;
  joints: number;
  setups: number;
  /** Expected. */
  surplus: number;
  /** Expected. */
  shortage: number;
}

/** All but `id` and `made` are null for max output. */
export interface ProductFigures {
  id: string;
  made: number;
  expectedDemand: number | null;
  expectedSurplus: number | null;
  expectedShortage: number | null;
  chanceOfMeetingDemand: number | null;
}

export interface Setup {
  /** Widest first. */
  pieces: Piece[];
  /** Of one unit, after joint loss. */
  width: number;
  /** `trim` is that of one unit. */
  runs: { product: string; repeat: number; trim: number }[];
}

export interface StockFigures {
  id: string;
  used: number;
  /** Null when the item is unlimited. */
  left: number | null;
}

export interface Evaluation extends PlanFigures {
  /** Expected cost, or output. */
  objective: number;
  /** Every rule that the plan breaks, in words. The plan is valid when there is none. */
  faults: string[];
}
