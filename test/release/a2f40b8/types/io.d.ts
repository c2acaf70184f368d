import type { Analysis } from './core.js';
import type { Evaluation } from './core.js';
import type { PlanFigures } from './core.js';
import { Problem } from './core.js';
import { Result } from './core.js';
import { StatedPlan } from './core.js';
import { Uncertain } from './core.js';
export declare interface AnalysisSection {
    kind: "uncertainty" | "spread" | "purchases" | "setups" | "joints" | "notes";
    title: string;
    sentences: string[];
    table?: Table;
}
export declare function analysisSections(problem: Problem, analysis: Analysis): AnalysisSection[];
export declare function analysisText(problem: Problem, analysis: Analysis, style?: TextStyle): string;
export declare function answerSentence(problem: Problem, result: Result): string;
export declare function counted(count: number, noun: string): string;
declare type CsvCell = string | number | null;
export declare type DecimalMark = "." | ",";
export declare function describePiece(piece: SetupDrawing["pieces"][number]): string;
export declare function describeStop({ stoppedBy }: Pick<Result, "stoppedBy">): string;
export declare function drawSetups(problem: Problem, { setups }: PlanFigures): SetupDrawing[];
export declare function escapeHtml(text: string): string;
export declare function evaluationText(problem: Problem, evaluation: Evaluation, style?: TextStyle): string;
export declare const FILE_LIMITS: {
    readonly bytes: number;
    readonly textBytes: number;
    readonly unzippedBytes: number;
    readonly workbookTags: 5000000;
    readonly nesting: 32;
    readonly yamlAliases: 50000;
    readonly yamlNodes: 2000000;
    readonly values: 3000000;
    readonly groups: 600000;
    readonly fields: 1000;
    readonly string: 100000;
    readonly rows: 250000;
    readonly columns: 1000;
};
export declare function formatMoney(value: number, currency?: string): string;
export declare function formatNumber(value: number, maxDecimals?: number): string;
export declare function formatOf<Format extends string>(fileName: string, formats: readonly Format[]): Format;
export declare function formatPercent(share: number, maxDecimals?: number): string;
export declare function formatWidth(width: number, problem: Problem): string;
export declare function identifyFile(file: InputFile): Promise<"problem" | keyof RowsOf>;
export declare interface InputFile {
    name: string;
    bytes: Uint8Array;
}
declare type ItemField = "id" | "width" | "available" | "cost";
export declare type ItemRow = Partial<Record<ItemField, string>>;
export declare type Measure = "money" | "material" | "output";
export declare function measureOf(problem: Problem): Measure;
export declare type OptionName = SettingKey | "products" | "history" | "instance" | "column" | "decimalMark";
export declare function parseUncertain(text: string): Uncertain | undefined;
export declare function planTables(problem: Problem, figures: PlanFigures): {
    products: Table;
    costs: Table | undefined;
    pickList: Table;
    leftovers: Table;
};
export declare const PROBLEM_FORMATS: readonly ["json", "yaml", "xlsx"];
export declare type ProblemFormat = (typeof PROBLEM_FORMATS)[number];
export declare function problemFromTables(tables: ProblemTables, options?: TableOptions): Reading;
export declare interface ProblemTables {
    items: ItemRow[];
    products: ProductRow[];
    history: string[][];
    settings: Settings;
}
export declare function problemToTables(problem: Problem): ProblemTables;
declare type ProductField = "id" | "width" | "demand" | "surplusCost" | "shortageCost" | "yield" | "value" | "maxPieces" | "maxWidth" | "onHand" | "serviceLevel";
export declare type ProductRow = Partial<Record<ProductField, string>>;
export declare function readData(file: InputFile): Promise<unknown>;
export declare interface Reading {
    problem: Problem;
    notices: string[];
}
export declare interface ReadOptions extends TableOptions {
    products?: InputFile;
    history?: InputFile;
    overrides?: Settings;
    instance?: number;
}
export declare function readPlan(file: InputFile): Promise<StatedPlan>;
export declare function readProblem(file: InputFile, options?: ReadOptions): Promise<Reading>;
export declare function readTable<Kind extends keyof RowsOf>(input: string | InputFile, kind: Kind, options?: TableOptions): Promise<{
    rows: RowsOf[Kind];
    notices: string[];
}>;
export declare const RESULT_FORMATS: readonly ["json", "csv", "xlsx", "html", "txt"];
export declare type ResultFormat = (typeof RESULT_FORMATS)[number];
export declare function resultHtml(problem: Problem, result: Result): string;
export declare function resultText(problem: Problem, result: Result, style?: TextStyle): string;
declare interface RowsOf {
    items: ItemRow[];
    products: ProductRow[];
    history: string[][];
}
export declare type SettingKey = keyof typeof SETTINGS;
export declare const SETTINGS: {
    readonly name: {
        readonly label: "Name";
        readonly value: "text";
        readonly help: "a title for the plan";
    };
    readonly unit: {
        readonly label: "Unit";
        readonly value: "unit";
        readonly help: "the unit of widths that name none, such as mm or in";
    };
    readonly currency: {
        readonly label: "Currency";
        readonly value: "text";
        readonly help: "shown beside costs, such as EUR";
    };
    readonly target: {
        readonly label: "Target width";
        readonly value: "width";
        readonly help: "the least width of the one product to make";
    };
    readonly demand: {
        readonly label: "Demand";
        readonly value: "units";
        readonly help: "units wanted of each product: 40, 200 ± 30, poisson(210)";
    };
    readonly yield: {
        readonly label: "Yield";
        readonly value: "share";
        readonly help: "share of the units made that are good: 0.9, 90%, 90% ± 2%";
    };
    readonly productionCost: {
        readonly label: "Production cost";
        readonly value: "cost";
        readonly help: "cost of each unit made";
    };
    readonly setupCost: {
        readonly label: "Set-up cost";
        readonly value: "cost";
        readonly help: "cost of each distinct pattern";
    };
    readonly setupCostPerItem: {
        readonly label: "Set-up cost per item";
        readonly value: "cost";
        readonly help: "added to a set-up for each distinct item in its pattern";
    };
    readonly jointCost: {
        readonly label: "Joint cost";
        readonly value: "cost";
        readonly help: "cost of each joint";
    };
    readonly surplusCost: {
        readonly label: "Surplus cost";
        readonly value: "cost";
        readonly help: "cost of each good unit above demand";
    };
    readonly shortageCost: {
        readonly label: "Shortage cost";
        readonly value: "cost";
        readonly help: "cost of each unit of demand not met";
    };
    readonly jointLoss: {
        readonly label: "Joint loss";
        readonly value: "width";
        readonly help: "width lost at each joint";
    };
    readonly maxPieces: {
        readonly label: "Max pieces";
        readonly value: "count";
        readonly help: "most pieces in one unit";
    };
    readonly maxWidth: {
        readonly label: "Max width";
        readonly value: "width";
        readonly help: "widest unit that is accepted";
    };
    readonly onHand: {
        readonly label: "On hand";
        readonly value: "units";
        readonly help: "good units of each product already in store";
    };
    readonly serviceLevel: {
        readonly label: "Service level";
        readonly value: "share";
        readonly help: "least chance of meeting demand in full";
    };
    readonly maxSetups: {
        readonly label: "Max set-ups";
        readonly value: "count";
        readonly help: "most distinct patterns in the plan";
    };
    readonly allowOversize: {
        readonly label: "Allow oversize";
        readonly value: "yes|no";
        readonly help: "let a unit have a spare piece, to save a set-up";
    };
    readonly measure: {
        readonly label: "Measure";
        readonly value: "money|material";
        readonly help: "whether reports speak of costs or of width used";
    };
};
export declare type Settings = Partial<Record<SettingKey, string>>;
export declare interface SetupDrawing {
    number: number;
    length: number;
    widthText: string;
    pieces: {
        item: string;
        label: string;
        widthText: string;
        count: number;
    }[];
    segments: {
        piece: number;
        start: number;
        length: number;
        count: number;
    }[];
    runs: {
        product: string;
        repeat: number;
        trimText: string;
        target: number;
    }[];
}
export declare function splitCells(text: string): string[][];
export declare const STOCK_FORMATS: readonly ["csv", "xlsx"];
export declare type StockFormat = (typeof STOCK_FORMATS)[number];
export declare interface Table {
    title: string;
    columns: {
        heading: string;
        numeric?: boolean;
    }[];
    rows: string[][];
}
export declare interface TableOptions {
    columns?: string[];
    decimalMark?: DecimalMark;
    nameOption?: (option: OptionName) => string;
}
export declare function tableText(table: Omit<Table, "title">, columns?: number): string;
export declare function terminalSafe(text: string): string;
export declare interface TextStyle {
    columns?: number;
    bold?: (text: string) => string;
}
export declare function toCsv(rows: readonly CsvCell[][]): string;
export declare function uncertainToText(value: Uncertain): string;
export declare function writeLeftovers(problem: Problem, figures: PlanFigures, format: StockFormat): Promise<Uint8Array>;
export declare function writeProblem(problem: Problem, format: ProblemFormat): Promise<Uint8Array>;
export declare function writeResult(problem: Problem, result: Result, format: ResultFormat): Promise<Uint8Array>;
export declare function writeStarter(format: ProblemFormat): Promise<Uint8Array>;
export { }
