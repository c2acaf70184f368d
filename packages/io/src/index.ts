export type { DecimalMark } from "./cells/numeral.js";
export { parseUncertain, uncertainToText } from "./cells/uncertain-text.js";
export { FILE_LIMITS, type InputFile } from "./files/input-file.js";
export { readData } from "./files/open.js";
export type { Reading } from "./reading/assemble.js";
export {
  type ItemRow,
  type ProblemTables,
  type ProductRow,
  problemFromTables,
} from "./reading/from-tables.js";
export type { ReadOptions } from "./reading/read-options.js";
export { readPlan, readProblem } from "./reading/read-problem.js";
export { identifyFile, type ListReview, readTable, reviewList } from "./reading/read-table.js";
export { type AnalysisSection, analysisSections, analysisText } from "./reports/analysis-report.js";
export { describePiece, drawSetups, type SetupDrawing } from "./reports/drawing.js";
export { resultHtml } from "./reports/html-sheet.js";
export { planTables } from "./reports/plan-tables.js";
export type { Table } from "./reports/table.js";
export { tableText } from "./reports/text-layout.js";
export { evaluationText, resultText, type TextStyle } from "./reports/text-report.js";
export { splitCells } from "./tables/delimited.js";
export type { OptionName, Period, TableOptions } from "./tables/options.js";
export { type Answer, answersTo, withAnswer } from "./tables/questions.js";
export type { Role } from "./tables/roles.js";
export { SETTINGS, type SettingKey, type Settings } from "./tables/settings.js";
export type { LeftOutRow } from "./tables/table.js";
export { answerSentence, describeStop, type Measure, measureOf } from "./wording/answer.js";
export { counted, formatMoney, formatNumber, formatPercent } from "./wording/numbers.js";
export { escapeHtml, terminalSafe } from "./wording/safe-text.js";
export { formatWidth } from "./wording/widths.js";
export { toCsv } from "./writing/csv.js";
export {
  formatOf,
  PROBLEM_FORMATS,
  type ProblemFormat,
  RESULT_FORMATS,
  type ResultFormat,
  STOCK_FORMATS,
  type StockFormat,
} from "./writing/formats.js";
export { writeLeftovers } from "./writing/leftovers.js";
export { problemToTables } from "./writing/problem-cells.js";
export { writeStarter } from "./writing/starter.js";
export { writeProblem } from "./writing/write-problem.js";
export { writeResult } from "./writing/write-result.js";
