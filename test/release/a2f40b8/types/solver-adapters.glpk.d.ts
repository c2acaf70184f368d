declare interface Capabilities {
    readonly keepsBasis: boolean;
    readonly mipBound: boolean;
    readonly startingSolution: boolean;
    readonly nodeLimit: boolean;
}
declare interface Column {
    cost: number;
    lower: number;
    upper: number;
    integer?: boolean;
    rows?: readonly number[];
    values?: readonly number[];
}
export declare function loadSolver(): Promise<MipSolver>;
declare interface MipModel {
    readonly columnCount: number;
    readonly rowCount: number;
    addRows(rows: readonly Row[]): number;
    addColumns(columns: readonly Column[]): number;
    deleteColumns(columns: readonly number[]): void;
    setColumnBounds(columns: readonly number[], lower: readonly number[], upper: readonly number[]): void;
    setRowBounds(rows: readonly number[], lower: readonly number[], upper: readonly number[]): void;
    setCosts(columns: readonly number[], costs: readonly number[]): void;
    solve(options?: MipOptions): MipSolution;
    dispose(): void;
}
declare interface MipOptions {
    timeLimit?: number;
    gap?: number;
    nodeLimit?: number;
    start?: ArrayLike<number>;
    simplex?: "primal" | "dual";
    effort?: "light" | "full";
}
declare interface MipSolution {
    status: "optimal" | "feasible" | "infeasible" | "unbounded" | "unknown";
    stoppedBy: "proof" | "gap" | "time-limit" | "node-limit" | "numerical-trouble";
    objective: number | null;
    bound: number | null;
    values: Float64Array | null;
    duals: Float64Array | null;
}
declare interface MipSolver {
    readonly name: string;
    readonly capabilities: Capabilities;
    createModel(): MipModel;
}
declare interface Row {
    lower: number;
    upper: number;
    columns?: readonly number[];
    values?: readonly number[];
}
export { }
