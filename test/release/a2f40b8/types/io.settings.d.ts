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
export { }
