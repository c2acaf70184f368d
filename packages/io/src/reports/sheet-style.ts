import { terminalSafe } from "../wording/safe-text.js";

/** The page has no set size, so the same sheet fills A4 and Letter. */
export const SHEET_STYLE = `
@page { margin: 14mm 14mm 16mm;
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; color: #555 } }
* { box-sizing: border-box }
body { margin: 0 auto; max-width: 190mm; color: #16202a; background: #fff; overflow-wrap: anywhere;
  font: 9.5pt/1.35 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; font-variant-numeric: tabular-nums }
@media screen { body { padding: 12mm 4mm } }
h1 { font-size: 16pt; text-wrap: balance; line-height: 1.2; margin: 0 0 2mm }
h2 { font-size: 11.5pt; margin: 6mm 0 1.5mm; break-after: avoid }
p { margin: 0 0 1.5mm; text-wrap: pretty }
.answer { font-size: 11pt }
.quiet, footer { color: #4d5863 }
.cause { border-left: 1mm solid #b4441f; padding-left: 2.5mm }
footer { font-size: 8.5pt; margin-top: 5mm; break-inside: avoid }
table { border-collapse: collapse; width: 100% }
tr { break-inside: avoid }
th, td { padding: 0.9mm 0 0.9mm 3mm; text-align: left; vertical-align: top; border-bottom: 0.2mm solid #cfd5db }
th:first-child, td:first-child { padding-left: 0 }
th { font-size: 8.5pt; font-weight: 600; vertical-align: bottom; border-bottom-color: #16202a; overflow-wrap: normal }
.number { text-align: right }
td.number { white-space: nowrap }
.costs { width: 80mm; max-width: 100%; break-inside: avoid }
.group { break-after: avoid }
.group th { padding: 2.5mm 0 0.7mm; font-size: 10pt; font-weight: 700; border-bottom: 0.35mm solid #33414f; overflow-wrap: anywhere }
thead .group th { padding: 3mm 0 0; border: 0 }
.continued { break-after: avoid }
.continued td { padding-bottom: 0; border: 0 }
.overflow td { padding: 0 0 0.9mm 4mm; font-size: 8.5pt }
.checklist { font-size: 9pt }
.checklist .box { margin-top: 0 }
td:not(.number) { min-width: 13mm }
.number + :not(.number) { padding-left: 6mm }
.carried { display: flex; gap: 2mm }
.carried .piece { flex: none; min-width: 30mm; max-width: 50% }
:is(.costs, .totals) tr:last-child td { font-weight: 700; border-bottom: 0 }
.plan { table-layout: fixed }
.plan td { padding-top: 1.6mm; padding-bottom: 1.4mm }
.plan col:nth-child(1) { width: 13mm }
.plan col:nth-child(2) { width: 34mm }
.plan col:nth-child(4) { width: 12mm }
.plan th:nth-child(4) { text-align: right }
.plan td:first-child, .plan b { font-size: 11.5pt; font-weight: 700; line-height: 1.2 }
.plan p { margin: 0; font-size: 8.5pt }
.plan .run { font-size: 9.5pt }
.plan .quiet + .run { margin-top: 1.2mm }
.piece { display: inline-block }
.box { display: block; width: 4mm; height: 4mm; margin: 0.6mm 0.4mm 0 auto; border: 0.25mm solid #16202a }
.picks { display: flex; gap: 8mm; align-items: flex-start; font-size: 9pt; margin-bottom: 4mm }
.picks table { width: calc(50% - 4mm) }
.picks td { padding-top: 0.6mm; padding-bottom: 0.6mm }
.keep { break-inside: avoid }
svg { display: block; width: 100%; height: 32px; margin-bottom: 0.6mm; overflow: visible }
svg.defs { position: absolute; width: 0; height: 0 }
svg > rect { stroke: #33414f; stroke-width: 0.7 }
.shade0 { fill: #d5e3f0 }
.shade1 { fill: #f6f8fa }
svg > .trim { fill: url(#hatch); fill-opacity: 0.6; stroke: none }
line { stroke: #b4441f; stroke-width: 1.3 }
text { font-size: 9.5px; text-anchor: middle; fill: #16202a }
.on-trim { stroke: #fff; stroke-width: 3; paint-order: stroke }
.work + .work, .work:has(+ .work), .keep:has(.costs) ~ .work { break-before: page }
.guide { break-after: avoid }
.long { break-inside: auto }
.segments { display: grid; grid-template-columns: auto auto auto minmax(0, 1fr); column-gap: 2mm; margin-bottom: 0.4mm }
.segments > :nth-child(odd) { text-align: right }
.segments > :nth-child(4n) { padding-left: 2mm }
svg.joined { height: 49px }
svg > .scrap { fill: url(#hatch) }
svg > .kept { fill: #fff; stroke-dasharray: 3 2 }
svg > .zone { fill: #4d5863; stroke: none }
.joint { stroke: #16202a; stroke-width: 2 }
.mark { font-weight: 700 }
`;

/** Puts the plan's name at the foot of each page, since pages get separated on a shop floor. */
export function runningTitle(name: string): string {
  const text = [...terminalSafe(name)]
    .slice(0, 80)
    .map((mark) => (/[a-z\d ]/i.test(mark) ? mark : `\\${mark.codePointAt(0)?.toString(16)} `));
  return `@page { @bottom-left { content: "${text.join("")}"; font: 8pt system-ui, sans-serif; color: #555 } }\n`;
}
