import { Problem } from './core.js';
import { SolveSettings } from './saa.js';
import { z } from 'zod';
declare interface Job {
    problem: Problem;
    settings: SolveSettings;
    solver: SolverName;
    targets?: number[];
}
declare interface JobRunner {
    run(jobs: ReadonlyMap<string, Job>, onOutcome: (id: string, outcome: Outcome) => void, signal: AbortSignal): Promise<void>;
    forget?(ids: readonly string[]): Promise<void>;
    close(): Promise<void>;
}
declare type Measures = z.infer<typeof measuresSchema>;
declare const measuresSchema: z.ZodObject<{
    objective: z.ZodNullable<z.ZodNumber>;
    status: z.ZodString;
    stoppedBy: z.ZodString;
    bound: z.ZodNullable<z.ZodNumber>;
    gap: z.ZodNullable<z.ZodNumber>;
    setups: z.ZodNullable<z.ZodNumber>;
    shortage: z.ZodNullable<z.ZodNumber>;
    cvar: z.ZodNullable<z.ZodNumber>;
    poolSize: z.ZodNullable<z.ZodNumber>;
    poolGap: z.ZodNullable<z.ZodNumber>;
    poolGapHigh: z.ZodNullable<z.ZodNumber>;
    poolGapVariance: z.ZodNullable<z.ZodNumber>;
    rounds: z.ZodNullable<z.ZodNumber>;
    evaluations: z.ZodNullable<z.ZodNumber>;
    seconds: z.ZodNullable<z.ZodNumber>;
}, z.core.$strict>;
declare type Outcome = {
    measures: Measures;
} | {
    error: string;
};
export declare class QueueError extends Error {
    readonly name = "QueueError";
}
export declare function redisRunner(url: string, options?: RedisRunnerOptions): Promise<JobRunner>;
export declare interface RedisRunnerOptions {
    patience?: number;
    onWarning?: (message: string) => void;
}
export declare function runWorker(url: string, options: WorkerOptions_2): Promise<void>;
declare const SOLVER_NAMES: readonly ["highs", "glpk"];
declare type SolverName = (typeof SOLVER_NAMES)[number];
declare interface WorkerOptions_2 {
    signal: AbortSignal;
    threads?: number;
    onEvent?: (line: string) => void;
}
export { WorkerOptions_2 as WorkerOptions }
export { }
