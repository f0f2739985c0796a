// The look of every printed page: landscape A4, dark on white.

/** So many fit beside the fuels on a day's first page. With more, a low chart takes their place. */
export const FIRST_PAGE_UNITS = 17;

export const STYLE = `
  body { margin: 0; color: #171b22; font: 9pt/1.4 system-ui, sans-serif; }
  h1 { margin: 0; font-size: 16pt; }
  h2 { margin: 10pt 0 4pt; font-size: 12pt; break-after: avoid; }
  h3 { margin: 0 0 3pt; font-size: 9.5pt; }
  p { margin: 0 0 3pt; }
  small, .muted { color: #586170; font-weight: 400; }
  small { display: block; }
  .bad { color: #bb1f24; }
  .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 6pt 24pt; margin-top: 8pt; align-items: start; }
  figure { margin: 0; break-inside: avoid; }
  body > figure { margin-top: 8pt; }
  img { display: block; width: 100%; }
  section { break-inside: avoid; }
  .brief { width: fit-content; min-width: 45%; break-inside: auto; }
  .brief.short { display: inline-block; margin-right: 4%; vertical-align: top; }
  table { width: 100%; border-collapse: collapse; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
  th, td { padding: 1pt 4pt; border-bottom: 0.5pt solid #dfe2e8; text-align: left; white-space: nowrap; }
  th { border-color: #586170; vertical-align: bottom; white-space: normal; }
  .words, .long { white-space: normal; }
  .long { overflow-wrap: anywhere; }
  .states { columns: 2; column-gap: 24pt; }
  .states p { break-inside: avoid; }
  thead td { padding: 0; border: 0; white-space: normal; }
  tr { break-inside: avoid; }
  .number { text-align: right; }
  .number + :not(.number) { padding-left: 18pt; }
  .remarks { margin-top: 6pt; }
  .flowing { break-inside: auto; }
  .strong, .total td, .marked td { font-weight: 700; }
  .total td { border-top: 0.75pt solid #586170; border-bottom: 0; }
  .marked td { background: #fff4d6; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
  header { display: flex; justify-content: space-between; align-items: baseline; gap: 24pt; }
  .edition { flex: none; max-width: 50%; font-size: 12pt; font-weight: 700; }
  .tiles { display: grid; grid-template-columns: repeat(6, auto); gap: 14pt; margin-top: 8pt; padding: 7pt 0 4pt; border-block: 0.75pt solid #586170; }
  .tiles b { display: block; font-size: 15pt; white-space: nowrap; }
  .tiles p { margin: 0; font-size: 8pt; }
  ul { margin: 0; padding-left: 12pt; }
  article { break-before: page; }
  .orders { display: flex; align-items: start; gap: 24pt; margin: 4pt 0 8pt; }
  .orders table { width: auto; min-width: 45%; font-size: 9pt; }
  .orders :is(th, td) { padding-inline: 7pt; }
  .orders .number + :not(.number) { padding-left: 18pt; }
  .marked td:nth-last-child(-n + 2) { font-weight: 400; }
  article section { margin-top: 8pt; }
  article section p { margin: 0; }
  article h1 { font-size: 14pt; line-height: 1.25; }`;
