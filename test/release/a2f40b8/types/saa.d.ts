import { Analysis } from './core.js';
import { CostSpread } from './core.js';
import { Method } from './core.js';
import type { MipSolver } from './solver-adapters.js';
import { PatternGenerator } from './metaheuristics.js';
import { Problem } from './core.js';
import { ProprietyCheck } from './core.js';
import { Result } from './core.js';
import { Run } from './core.js';
import type { SamplingName } from './core.js';
import { StopReason } from './core.js';
export { Analysis }
export declare interface AnalysisProgress {
    stage: string;
    analysis: Analysis;
}
export declare function analyze(input: Problem, options: AnalyzeOptions): Promise<Analysis>;
export declare interface AnalyzeOptions extends Pick<SolveOptions, "solver" | "executor" | "signal" | "seed" | "timeLimit" | "gap"> {
    level?: number;
    result?: Result;
    onProgress?: (progress: AnalysisProgress) => void;
}
export declare function costCurves(problem: Problem, runs: readonly Run[]): ProductCostCurve[];
export { CostSpread }
export declare function costSpread(problem: Problem, runs: readonly Run[], { seed, level }?: SpreadOptions): CostSpread | null;
export declare const DEFAULT_SETTINGS: {
    readonly method: "column-generation";
    readonly seed: 1;
    readonly timeLimit: 60;
    readonly gap: 0;
};
export declare const DEFAULT_TWO_PHASE_SETTINGS: {
    readonly generator: "dragonfly";
    readonly replications: 30;
    readonly sampleSize: 100;
    readonly referenceSize: 400;
    readonly stepSize: 1;
    readonly sampling: "monte-carlo";
    readonly form: "compact";
    readonly swarmSize: 30;
    readonly iterations: 30;
    readonly mipGap: 0.001;
    readonly maxRounds: 10;
};
export declare interface Executor {
    run(task: Task, signal?: AbortSignal): Promise<unknown>;
}
export declare interface ExportedModel {
    text: string;
    notes: string[];
    patterns: number;
    allPatterns: boolean;
    columns: number;
    rows: number;
}
export declare function exportModel(input: Problem, options: ExportOptions): Promise<ExportedModel>;
export declare interface ExportOptions extends Pick<SolveOptions, "solver" | "signal" | "seed" | "timeLimit" | "gap" | "risk"> {
    format: "lp" | "mps";
    form?: "compact" | "extensive";
    sampleSize?: number;
}
export declare function meetTargets(problem: Problem, options: TargetOptions): Promise<TargetResult>;
export declare function parseSettings(input: unknown, source?: string): SolveSettings;
export { PatternGenerator }
export declare interface ProductCostCurve {
    id: string;
    made: number;
    unitCost: number;
    points: {
        made: number;
        cost: number;
        chanceOfMeetingDemand: number;
    }[];
}
export declare interface Progress {
    stage: string;
    result: Result;
}
export declare function runTask(task: Task, solver: MipSolver): unknown;
export declare function solve(problem: Problem, options: SolveOptions): Promise<Result>;
export declare interface SolveOptions extends SolveSettings {
    solver: MipSolver;
    executor?: Executor;
    patternGenerator?: PatternGenerator;
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
}
export declare interface SolveSettings {
    method?: Method;
    seed?: number;
    timeLimit?: number;
    gap?: number;
    risk?: {
        level: number;
        weight: number;
    };
    twoPhase?: TwoPhaseSettings;
}
export declare interface SpreadOptions {
    seed?: number;
    level?: number;
}
export declare interface TargetOptions extends Omit<SolveOptions, "method" | "gap" | "risk" | "onProgress"> {
    targets: number[];
}
export declare interface TargetResult {
    cost: number;
    lack: number[];
    runs: Run[];
    poolSize: number;
    evaluations: number;
    checks: ProprietyCheck[];
    stoppedBy: StopReason;
    seconds: number;
}
export declare interface Task {
    name: string;
    input: unknown;
}
export declare interface TwoPhaseSettings {
    generator?: "dragonfly" | "pso" | "random";
    replications?: number;
    sampleSize?: number;
    referenceSize?: number;
    stepSize?: number;
    sampling?: SamplingName;
    form?: "compact" | "extensive";
    swarmSize?: number;
    iterations?: number;
    weights?: {
        separation?: number;
        alignment?: number;
        cohesion?: number;
        food?: number;
        enemy?: number;
        inertia?: number;
    };
    scenarioSeed?: number;
    mipGap?: number;
    maxRounds?: number;
}
export { }
