/** Make `repeat` units of a product, each from these pieces. */
export interface Run {
  product: string;
  repeat: number;
  /** Empty with cutting. */
  pieces: Piece[];
  /** With cutting: the widths in one unit, in order from its start. */
  segments?: number[];
}

/** With cutting: take `repeat` pieces of an item, and cut each into these widths. A whole piece is one segment. */
export interface Cut {
  item: string;
  repeat: number;
  segments: number[];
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
  /** Only for a problem that cuts. */
  cutting?: CuttingFigures;
}

export interface CuttingFigures {
  /** For one piece of each of the plan's `cuts`, in their order. */
  bars: { cuts: number; remainder: number; isLeftover: boolean }[];
  /** Of the saw, over all pieces. */
  cuts: number;
  /** Distinct ways of cutting an item. */
  setups: number;
  /** Kerf, end loss, and the remainders that are too short to keep. */
  scrap: number;
  /** The remainders that go back to stock, by the item that they come from. */
  leftovers: { item: string; width: number; count: number }[];
  /** In the plan's `costs`, the cuts are part of production, the set-ups of set-ups, and the credit is off material. */
  costs: { cuts: number; setups: number; leftoverCredit: number } | null;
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
  /** Widest first. Empty with cutting. */
  pieces: Piece[];
  /** With cutting, where only a unit of two or more segments needs a set-up. */
  segments?: number[];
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
