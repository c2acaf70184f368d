import { Analysis } from './core.js';
import { Method } from './core.js';
import type { MipSolver } from './solver-adapters.js';
import type { PatternGenerator } from './metaheuristics.js';
import type { Problem } from './core.js';
import { Result } from './core.js';
import type { SamplingName } from './core.js';
declare interface AnalysisProgress {
    stage: string;
    analysis: Analysis;
}
export declare function analyzeOnThreads(problem: Problem | Promise<Problem>, options: ThreadedAnalyzeOptions): Promise<Analysis>;
declare interface AnalyzeOptions extends Pick<SolveOptions, "solver" | "executor" | "signal" | "seed" | "timeLimit" | "gap"> {
    level?: number;
    result?: Result;
    onProgress?: (progress: AnalysisProgress) => void;
}
export declare function createThreadExecutor(options: ThreadOptions): ThreadExecutor;
declare interface Executor {
    run(task: Task, signal?: AbortSignal): Promise<unknown>;
}
declare interface Progress {
    stage: string;
    result: Result;
}
export declare function solveOnThreads(problem: Problem | Promise<Problem>, options: ThreadedSolveOptions): Promise<Result>;
declare interface SolveOptions extends SolveSettings {
    solver: MipSolver;
    executor?: Executor;
    patternGenerator?: PatternGenerator;
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
}
declare interface SolveSettings {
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
declare interface SupervisedOptions<Progress> extends ThreadOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
    onFault?: (error: Error) => void;
}
declare interface Task {
    name: string;
    input: unknown;
}
export declare type ThreadedAnalyzeOptions = Omit<AnalyzeOptions, "solver" | "executor" | "signal" | "onProgress"> & SupervisedOptions<AnalysisProgress>;
export declare type ThreadedSolveOptions = SolveSettings & SupervisedOptions<Progress>;
export declare interface ThreadExecutor extends Executor {
    close(): Promise<void>;
}
export declare interface ThreadOptions {
    solverUrl: string | URL;
    threads?: number;
}
declare interface TwoPhaseSettings {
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
