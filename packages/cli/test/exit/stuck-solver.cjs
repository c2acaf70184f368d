// Preloaded into skive and its threads: HiGHS says that it was called, and never returns.
const { writeSync } = require("node:fs");

import("../../../solver-adapters/dist/highs/highs-model.js").then(({ HighsModel }) => {
  HighsModel.prototype.solve = () => {
    writeSync(2, "stuck\n");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
});
