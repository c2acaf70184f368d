import { Problem } from './core.js';
import { SolveSettings } from './saa.js';
import { z } from 'zod';
export declare type Cell = string | number | null;
export declare interface Chart {
    title: string;
    x: string;
    y: keyof Measures;
    series?: string;
    only?: Labels;
}
export declare interface Job {
    problem: Problem;
    settings: SolveSettings;
    solver: SolverName;
    targets?: number[];
}
export declare interface JobRunner {
    run(jobs: ReadonlyMap<string, Job>, onOutcome: (id: string, outcome: Outcome) => void, signal: AbortSignal): Promise<void>;
    forget?(ids: readonly string[]): Promise<void>;
    close(): Promise<void>;
}
export declare class KeptJobs {
    #private;
    readonly folder: string;
    private readonly onWarning?;
    constructor(folder: string, onWarning?: ((message: string) => void) | undefined);
    read(id: string): Measures | undefined;
    write(id: string, measures: Measures): void;
    discard(study: Study): void;
}
export declare type Labels = Record<string, string | number>;
export declare type Measures = z.infer<typeof measuresSchema>;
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
export declare type Outcome = {
    measures: Measures;
} | {
    error: string;
};
export declare const PAPER_STUDIES: readonly string[];
export declare function paperStudy(name: string, options?: PaperStudyOptions): Study;
export declare interface PaperStudyOptions extends SeedOptions {
    problem?: Problem;
    quick?: boolean;
    solver?: SolverName;
}
export declare type Row = Record<string, Cell> & Measures & {
    seed: number;
    error: string | null;
};
export declare function runStudy(study: Study, options?: StudyOptions): Promise<StudyResult>;
declare interface SeedOptions {
    seed?: number;
    runs?: number;
}
declare const SOLVER_NAMES: readonly ["highs", "glpk"];
export declare type SolverName = (typeof SOLVER_NAMES)[number];
export declare interface Study {
    name: string;
    description: string;
    trials: Trial[];
    charts: Chart[];
}
export declare interface StudyFileOptions extends SeedOptions {
    source?: string;
    loadProblem?: (path: string) => Promise<Problem>;
    solver?: SolverName;
}
export declare function studyFromFile(input: unknown, options?: StudyFileOptions): Promise<Study>;
export declare interface StudyOptions {
    runner?: JobRunner;
    kept?: KeptJobs;
    signal?: AbortSignal;
    onProgress?: (progress: StudyProgress) => void;
}
export declare interface StudyProgress {
    jobs: number;
    done: number;
    failed: number;
    resumed: number;
    secondsLeft: number | null;
}
export declare interface StudyResult {
    version: 1;
    name: string;
    description: string;
    stoppedBy: "finished" | "interrupt";
    labels: string[];
    rows: Row[];
    summary: Record<string, Cell>[];
    charts: Chart[];
}
export declare function threadRunner(threads?: number): JobRunner;
export declare interface Trial {
    labels: Labels;
    job: Job;
}
export { }
