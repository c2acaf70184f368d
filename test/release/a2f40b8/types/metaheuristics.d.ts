import { Instance } from './core.js';
import { Pattern } from './core.js';
import { Random } from './core.js';
export declare interface Budget {
    swarmSize?: number;
    iterations?: number;
}
export declare function dragonfly(weights?: DragonflyWeights): Optimiser;
export declare interface DragonflyWeights {
    separation?: number;
    alignment?: number;
    cohesion?: number;
    food?: number;
    enemy?: number;
    inertia?: number;
}
export declare interface GeneratedPatterns {
    patterns: Pattern[];
    evaluations: number;
}
export declare interface Landscape {
    objective: Objective;
    lower: ArrayLike<number>;
    upper: ArrayLike<number>;
}
export declare function minimise(optimiser: Optimiser, options: MinimiseOptions): Promise<Minimum>;
export declare interface MinimiseOptions extends Landscape, Budget {
    seed?: number;
    signal?: AbortSignal;
    onProgress?: (progress: Omit<Minimum, "position">) => void;
}
export declare interface Minimum {
    position: number[];
    value: number;
    evaluations: number;
    iterations: number;
}
export declare type Objective = (position: Float64Array) => number;
export declare interface Optimiser {
    readonly name: string;
    start(swarm: Swarm): (elapsed: number) => void;
}
export declare function particleSwarm(weights?: ParticleSwarmWeights): Optimiser;
export declare interface ParticleSwarmWeights {
    inertia?: number;
    cognitive?: number;
    social?: number;
}
export declare type PatternGenerator = (request: PatternRequest) => GeneratedPatterns;
export declare interface PatternRequest {
    instance: Instance;
    product: number;
    stock: ArrayLike<number>;
    count: number;
    known: readonly Pattern[];
    random: Random;
    deadline?: number;
}
export declare function randomKeyGenerator(optimiser: Optimiser, budget?: Budget): PatternGenerator;
export declare function randomSearch(): Optimiser;
export declare interface Swarm {
    readonly lower: Float64Array;
    readonly upper: Float64Array;
    readonly positions: readonly Float64Array[];
    readonly values: Float64Array;
    readonly best: Float64Array;
    readonly random: Random;
}
export { }
