import type { z } from 'zod';
export declare interface Analysis {
    version: 1;
    goal: Goal;
    stoppedBy: "finished" | "time-limit" | "interrupt" | "fault" | "running";
    vss: number | null;
    evpi: number | null;
    averages: PlanOnAverages | null;
    foresight: Foresight | null;
    spread: CostSpread | null;
    purchases: Purchase[] | null;
    stockPrices: {
        item: string;
        gain: number;
    }[];
    setups: TradeOff[];
    joints: TradeOff[];
    plan: Result;
    seconds: number;
}
export declare interface Atoms {
    readonly values: Float64Array;
    readonly weights: Float64Array;
}
export declare interface Bid {
    product: number;
    worth: number;
    cap: number;
}
export declare function canMake(instance: Instance, pattern: Pattern, target: Target): boolean;
export declare interface Cause {
    product: string | null;
    rule: "stock" | "maxPieces" | "maxWidth" | "jointLoss" | "maxSetups" | "serviceLevel";
    message: string;
}
export declare interface CheapestCovers {
    covers: Cover[];
    leastRatio: number;
}
export declare function compile(problem: Problem): Instance;
export declare function conditionalValueAtRisk(costs: Float64Array, weights: Float64Array, level: number): number;
export declare interface CostBreakdown {
    material: number;
    production: number;
    joints: number;
    setups: number;
    surplus: number;
    shortage: number;
}
export declare interface CostCurve {
    cost(made: number): number;
    readonly least: number;
    readonly most: number;
}
export declare interface Costs {
    production?: number;
    setup?: number;
    setupPerItem?: number;
    joint?: number;
}
export declare interface CostSpread {
    mean: number;
    sd: number;
    quantiles: {
        level: number;
        cost: number;
    }[];
    level: number;
    cvar: number;
    bins: {
        from: number;
        to: number;
        chance: number;
    }[];
    outcomes: number;
    exact: boolean;
}
export declare interface Coupling {
    cost(made: ArrayLike<number>): number;
    cut(made: ArrayLike<number>): {
        constant: number;
        slopes: number[];
    };
}
export declare interface Cover {
    readonly pattern: Pattern;
    readonly product: number;
}
export declare class CoverPricer {
    #private;
    constructor(widths: Float64Array);
    get work(): number;
    cheapest(query: PricingQuery, wanted: number): CheapestCovers;
    all(query: PricingQuery, limit: number): Cover[] | undefined;
}
export declare function createSampler(problem: Problem): Sampler;
export declare function createSecondStage(problem: Problem, instance: Instance, options: SecondStageOptions): SecondStage;
export declare function demandLaw(demand: Uncertain): Law;
export declare interface Display {
    measure?: "money" | "material";
}
export declare function distinctPatterns(lots: readonly Lot[]): Pattern[];
export declare type Distribution = {
    type: "poisson";
    mean: number;
} | {
    type: "negative-binomial";
    mean: number;
    sd: number;
} | {
    type: "normal";
    mean: number;
    sd: number;
} | {
    type: "lognormal";
    mean: number;
    sd: number;
} | {
    type: "beta";
    mean: number;
    sd: number;
} | {
    type: "uniform";
    min: number;
    max: number;
} | {
    type: "triangular";
    min: number;
    mode: number;
    max: number;
} | {
    type: "empirical";
    values: number[];
    weights?: number[];
};
export declare function enumeratePatterns(instance: Instance, target: Target, options?: EnumerationOptions): Pattern[] | undefined;
export declare interface EnumerationOptions {
    stock?: ArrayLike<number>;
    limit?: number;
}
export declare interface Estimate {
    mean: number;
    variance: number;
    low: number;
    high: number;
}
export declare function evaluatePlan(problem: Problem, runs: readonly Run[]): Evaluation;
export declare interface Evaluation extends PlanFigures {
    objective: number;
    faults: string[];
}
export declare class Evaluator {
    #private;
    readonly outlooks: readonly Outlook[];
    constructor(problem: Problem);
    evaluate(runs: readonly Run[]): Evaluation;
}
export declare function exactSample(problem: Problem): Sample | undefined;
export declare function firstStageCost(instance: Instance, lots: readonly Lot[]): number;
export declare interface Foresight {
    evpi: Interval;
    expectedCost: number;
    outcomes: number;
    confidence: number | null;
}
export declare function fromMillionths(millionths: number): number;
export declare type Goal = "least-cost" | "max-output";
export declare function goalOf(problem: Problem): Goal;
export declare function greatestCommonDivisor(values: Iterable<number>): number;
export declare class InputError extends Error {
    readonly name = "InputError";
    readonly issues: InputIssue[];
    readonly source: string | undefined;
    constructor(issues: InputIssue[], source?: string);
}
export declare interface InputIssue {
    path: (string | number)[];
    location?: string;
    value?: unknown;
    message: string;
    remedy: string;
}
export declare interface Instance {
    goal: Goal;
    widths: Float64Array;
    stock: Float64Array;
    itemCosts: Float64Array;
    itemSources: Int32Array;
    products: Target[];
    unitCost: number;
    setupCost: number;
    setupCostPerItem: number;
    maxSetups: number;
    allowOversize: boolean;
}
export declare interface Interval {
    low: number;
    high: number;
    exact: boolean;
}
export declare function isExact(instance: Instance, pattern: Pattern, target: Target): boolean;
export declare function isFeasible(instance: Instance, pattern: Pattern, target: Target): boolean;
export declare function isMinimal(instance: Instance, pattern: Pattern, target: Target): boolean;
export declare function isProper(instance: Instance, pattern: Pattern, target: Target): boolean;
export declare interface Item {
    id: string;
    width: number;
    widthText?: string;
    available?: number;
    cost?: number;
}
export declare interface Law {
    readonly mean: number;
    cdf(t: number): number;
    shortfall(t: number): number;
    above(t: number): number;
    excess(t: number): number;
    quantile(p: number): number;
    readonly atoms?: Atoms;
    readonly corners?: readonly number[];
}
export declare function leastPassing(low: number, high: number, passes: (n: number) => boolean): number;
export declare const LIMITS: {
    readonly items: 20000;
    readonly products: 500;
    readonly scenarios: 200000;
    readonly empiricalValues: 200000;
    readonly count: 10000000000;
    readonly width: 1000000000;
    readonly decimalPlaces: 6;
    readonly cost: 1000000000000;
    readonly textLength: 1000;
};
export declare function longestRun({ items, counts }: Pattern, stock: ArrayLike<number>): number;
export declare interface Lot {
    readonly pattern: Pattern;
    readonly product: number;
    readonly repeat: number;
}
export declare type Method = "column-generation" | "two-phase";
export declare function obstacleTo(problem: Problem, instance: Instance, k: number): Cause | undefined;
export declare function outcomeCosts(problem: Problem, sample: Sample, made: ArrayLike<number>): Float64Array;
export declare interface Outlook {
    readonly expectedDemand: number;
    surplus(made: number): number;
    shortage(made: number): number;
    chanceOfMeetingDemand(made: number): number;
}
export declare function parsePlan(input: unknown, source?: string): StatedPlan;
export declare function parseProblem(input: unknown, source?: string): Problem;
export declare function parseWith<T>(schema: z.ZodType<T>, input: unknown, source?: string): T;
export declare interface Pattern {
    readonly items: readonly number[];
    readonly counts: readonly number[];
}
export declare function patternKey({ items, counts }: Pattern): string;
export declare function patternOf(pieces: Iterable<number>): Pattern;
export declare function patternOfCounts(pairs: Iterable<readonly [item: number, count: number]>): Pattern;
export declare function patternTotal({ items, counts }: Pattern, perItem: ArrayLike<number>): number;
export declare interface Piece {
    item: string;
    count: number;
}
export declare function pieceCount(pattern: Pattern): number;
export declare interface PlanFigures {
    costs: CostBreakdown | null;
    products: ProductFigures[];
    setups: Setup[];
    stock: StockFigures[];
    trim: number;
    joints: number;
}
export declare interface PlanOnAverages {
    vss: Interval;
    expectedCost: number;
    made: number[];
    faults: string[];
}
export declare interface PriceList {
    prices: ArrayLike<number>;
    stock: ArrayLike<number>;
    setupCost: number;
    setupCostPerItem: number;
    bids: readonly Bid[];
}
export declare class Pricer {
    #private;
    constructor(instance: Instance);
    get work(): number;
    cheapest(list: PriceList, { extra, steps }?: {
        extra?: number | undefined;
        steps?: number | undefined;
    }): Pricing;
    all(list: PriceList, { limit, steps }?: {
        limit?: number | undefined;
        steps?: number | undefined;
    }): {
        quotes: Quote[];
        complete: boolean;
    };
}
export declare interface Pricing {
    floors: number[];
    quotes: Quote[];
}
export declare interface PricingQuery {
    prices: Float64Array;
    stock: Float64Array;
    targets: readonly Target[];
    surcharge?: (pattern: Pattern, product: number) => number;
}
export declare interface Problem {
    $schema?: string;
    version: 1;
    name?: string;
    unit?: string;
    currency?: string;
    items: Item[];
    products: Product[];
    yield?: Uncertain;
    costs?: Costs;
    scenarios?: Scenario[];
    jointLoss?: number;
    maxSetups?: number;
    allowOversize?: boolean;
    display?: Display;
}
export declare function problemJsonSchema(): Record<string, unknown>;
export declare interface Product {
    id: string;
    width: number;
    widthText?: string;
    demand?: Uncertain;
    surplusCost?: number;
    shortageCost?: number;
    yield?: Uncertain;
    value?: number;
    maxPieces?: number;
    maxWidth?: number;
    onHand?: number;
    serviceLevel?: number;
}
export declare interface ProductFigures {
    id: string;
    made: number;
    expectedDemand: number | null;
    expectedSurplus: number | null;
    expectedShortage: number | null;
    chanceOfMeetingDemand: number | null;
}
export declare function productOutlooks(problem: Problem): Outlook[];
export declare function productsByPattern(instance: Instance, patterns: readonly Pattern[]): number[][];
export declare interface ProprietyCheck {
    poolSize: number;
    lack: number[];
}
export declare interface Purchase {
    item: string;
    pieces: number;
    gain: number;
    provenGain: number;
    price: number | null;
}
export declare interface Quote {
    product: number;
    pattern: Pattern;
    unitPrice: number;
}
export declare type Random = () => number;
export declare function randomStream(seed: number, ...purpose: (string | number)[]): Random;
export declare function repairToMinimal(instance: Instance, pattern: Pattern, target: Target): Pattern;
export declare interface Result extends PlanFigures {
    version: 1;
    goal: Goal;
    status: Status;
    stoppedBy: StopReason;
    objective: number | null;
    bound: number | null;
    gap: number | null;
    runs: Run[];
    causes: Cause[];
    method: Method;
    solver: string;
    seed: number;
    seconds: number;
    saa?: SaaReport;
    risk?: RiskReport;
}
export declare interface RiskAversion {
    level: number;
    weight: number;
    sample: Sample;
}
export declare interface RiskReport {
    level: number;
    weight: number;
    cvar: number | null;
    objective: number | null;
    bound: number | null;
    gap: number | null;
    status: Status;
    scenarios: number;
}
export declare function riskSample(problem: Problem, seed: number, count?: number): Sample;
export declare interface Run {
    product: string;
    repeat: number;
    pieces: Piece[];
}
export declare interface SaaReplication {
    sampleBound: number;
    sampleCost: number;
    referenceCost: Estimate;
    gap: Estimate;
    expectedCost: number;
    made: number[];
}
export declare interface SaaReport {
    replications: number;
    sampleSize: number;
    referenceSize: number;
    confidence: number;
    generator: string;
    poolSize: number;
    evaluations: number;
    rounds: SaaRound[];
}
export declare interface SaaRound {
    relaxed: boolean;
    poolSize: number;
    proprietyChecks: ProprietyCheck[];
    replications: SaaReplication[];
    poolBound: Estimate;
    chosen: number;
    poolGap: Estimate;
    targets: number[];
    seconds: number;
}
export declare interface Sample {
    weights: Float64Array;
    demands: Float64Array[];
    yields: Float64Array[];
}
export declare type Sampler = (count: number, random: Random, scheme?: SamplingScheme) => Sample;
export declare const SAMPLING_SCHEMES: Readonly<Record<SamplingName, SamplingScheme>>;
export declare type SamplingName = "monte-carlo" | "latin-hypercube" | "antithetic";
export declare type SamplingScheme = (count: number, random: Random) => Float64Array;
export declare interface Scenario {
    weight?: number;
    yield?: number;
    demand: Record<string, number>;
}
export declare interface SecondStage {
    readonly curves: readonly CostCurve[];
    readonly coupling?: Coupling;
}
export declare function secondStageCost({ curves, coupling }: SecondStage, made: ArrayLike<number>): number;
export declare interface SecondStageOptions {
    outlooks: readonly Outlook[];
    sample?: Sample;
    risk?: RiskAversion;
}
export declare interface Setup {
    pieces: Piece[];
    width: number;
    runs: {
        product: string;
        repeat: number;
        trim: number;
    }[];
}
export declare function setupCostOf(instance: Instance, pattern: Pattern): number;
export declare interface StatedPlan {
    runs: Run[];
    objective?: number | null;
    bound?: number | null;
}
export declare type Status = "optimal" | "feasible" | "infeasible" | "unknown";
export declare interface StockFigures {
    id: string;
    used: number;
    left: number | null;
}
export declare function stockLeft(instance: Instance, lots: readonly Lot[]): Float64Array;
export declare type StopReason = "proof" | "gap" | "no-improvement"
| "converged"
| "stock-exhausted" | "round-limit" | "time-limit" | "interrupt"
| "fault"
| "running";
export declare function studentMultiplier(confidence: number, degreesOfFreedom: number): number;
export declare function suggest(word: string, known: readonly string[]): string;
export declare interface Target {
    width: number;
    maxWidth: number;
    maxPieces: number;
    value: number;
}
export declare function toMillionths(width: number): number;
export declare function toRuns(problem: Problem, instance: Instance, lots: readonly Lot[]): Run[];
export declare interface TradeOff {
    limit: number | null;
    status: Status;
    objective: number | null;
    bound: number | null;
    setups: number;
    units: number;
    joints: number;
    trim: number;
}
export declare type Uncertain = number | Distribution;
export declare function unitCostOf(instance: Instance, pattern: Pattern): number;
export declare function unitsMade(instance: Instance, lots: readonly Lot[]): number[];
export declare function yieldLaw(share: Uncertain): Law;
export { }
