export { type ExportedModel, type ExportOptions, exportModel } from "./export-model.js";
