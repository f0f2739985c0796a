// An xlsx file (ECMA-376), packed as its rows are made, so that no sheet is ever whole in memory.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { sum } from '../math';
import { escapedXml as escaped, StyleSheet, type CellStyle } from './xlsx-styles';

/** A text may take `span` columns, over which it wraps, and may lead to the sheet that `link` names. */
export type XlsxCell = (CellStyle & ({ text: string; span?: number; link?: string } | { number: number })) | undefined;

export interface XlsxSheet {
  name: string;
  /** In characters. */
  widths: number[];
  frozenColumns: number;
  /** One, unless given. */
  frozenRows?: number;
  /** It prints as wide as one page. */
  fitsPage?: boolean;
  rows: Iterable<XlsxCell[]>;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** In points. */
const LINE_HEIGHT = 16;
const MOST_HEIGHT = 409;
const CHUNK_LENGTH = 500_000;

/** A character that XML cannot hold is written as _x000B_, and so is an underscore that would read as the start of that. */
const encoded = (text: string) =>
  escaped(text).replace(
    /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\uFEFF\uFFFE\uFFFF]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** 0 → A, 26 → AA. */
const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** The texts and the styles of all sheets, each with the index that cells refer to it by. */
interface Shared {
  texts: Map<string, number>;
  styles: StyleSheet;
}

function cellXml(cell: XlsxCell, address: string, { texts, styles }: Shared): string {
  if (!cell) return '';
  const style = styles.indexOf(cell);
  const head = `<c r="${address}"${style > 0 ? ` s="${style}"` : ''}`;
  if ('number' in cell) return `${head}><v>${cell.number}</v></c>`;
  if (cell.text === '') return `${head}/>`;
  if (!texts.has(cell.text)) texts.set(cell.text, texts.size);
  return `${head} t="s"><v>${texts.get(cell.text)}</v></c>`;
}

function paneXml({ frozenColumns: x, frozenRows: y = 1 }: XlsxSheet): string {
  const split = x > 0 ? `xSplit="${x}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  return y > 0 ? `<pane ${split} ySplit="${y}" topLeftCell="${lettersOf(x)}${y + 1}" state="frozen"/>` : '';
}

/** Excel fits no row to a merged cell. */
function heightOf({ text, style }: CellStyle & { text: string }, width: number): number {
  const scale = style === 'title' ? 1.4 : 1;
  return scale * LINE_HEIGHT * sum(text.split('\n').map((line) => Math.ceil((scale * line.length + 1) / width)));
}

function* sheetXml(sheet: XlsxSheet, shared: Shared): Iterable<string> {
  const { widths, rows, fitsPage } = sheet;
  yield `<worksheet ${MAIN}>${fitsPage ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : ''}`;
  yield `<sheetViews><sheetView workbookViewId="0">${paneXml(sheet)}</sheetView></sheetViews><sheetFormatPr defaultRowHeight="${LINE_HEIGHT}"/><cols>`;
  yield* widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`);
  yield '</cols><sheetData>';
  const [merges, links]: string[][] = [[], []];
  let row = 0;
  for (const cells of rows) {
    const number = String(++row);
    let height = '';
    for (const [k, cell] of cells.entries()) {
      if (!cell || 'number' in cell) continue;
      const { span, link } = cell;
      if (link)
        links.push(
          `<hyperlink ref="${lettersOf(k)}${number}" location="'${escaped(link.replaceAll("'", "''"))}'!A1"/>`,
        );
      if (!span) continue;
      merges.push(`<mergeCell ref="${lettersOf(k)}${number}:${lettersOf(k + span - 1)}${number}"/>`);
      height = ` ht="${Math.min(MOST_HEIGHT, Math.ceil(heightOf(cell, sum(widths.slice(k, k + span)))))}" customHeight="1"`;
    }
    yield `<row r="${number}"${height}>${cells.map((cell, k) => cellXml(cell, lettersOf(k) + number, shared)).join('')}</row>`;
  }
  yield '</sheetData>';
  if (merges.length > 0) yield `<mergeCells>${merges.join('')}</mergeCells>`;
  if (links.length > 0) yield `<hyperlinks>${links.join('')}</hyperlinks>`;
  yield `${fitsPage ? '<pageSetup paperSize="9" fitToHeight="0"/>' : ''}</worksheet>`;
}

function* textsXml({ texts }: Shared): Iterable<string> {
  yield `<sst ${MAIN}>`;
  for (const text of texts.keys()) yield `<si><t xml:space="preserve">${encoded(text)}</t></si>`;
  yield '</sst>';
}

function* stylesXml({ styles }: Shared): Iterable<string> {
  yield `<styleSheet ${MAIN}>`;
  yield* styles.xml();
  yield '</styleSheet>';
}

const relationshipsXml = (parts: { type: string; path: string }[]) => [
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
  ...parts.map(
    ({ type, path }, k) => `<Relationship Id="rId${k + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  ),
  '</Relationships>',
];

/** Each file's path and text. The shared texts and the styles come after the sheets, which collect them. */
function filesOf(sheets: XlsxSheet[]): [path: string, xml: Iterable<string>][] {
  const shared: Shared = { texts: new Map(), styles: new StyleSheet() };
  const parts = [
    ...sheets.map((sheet, k) => ({
      type: 'worksheet',
      path: `worksheets/sheet${k + 1}.xml`,
      xml: sheetXml(sheet, shared),
    })),
    { type: 'sharedStrings', path: 'sharedStrings.xml', xml: textsXml(shared) },
    { type: 'styles', path: 'styles.xml', xml: stylesXml(shared) },
  ];
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...[{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
      ({ type, path }) =>
        `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    ),
    '</Types>',
  ];
  const workbook = [
    `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(({ name }, k) => `<sheet name="${escaped(name)}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`),
    '</sheets></workbook>',
  ];
  return [
    ['[Content_Types].xml', types],
    ['_rels/.rels', relationshipsXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }])],
    ['xl/workbook.xml', workbook],
    ['xl/_rels/workbook.xml.rels', relationshipsXml(parts)],
    ...parts.map(({ path, xml }): [string, Iterable<string>] => [`xl/${path}`, xml]),
  ];
}

/** Lets other events run between two chunks, since the largest workbook takes many seconds. */
export async function xlsxBytes(sheets: XlsxSheet[]): Promise<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  for (const [path, xml] of filesOf(sheets)) {
    const file = new ZipDeflate(path, { level: 2 });
    zip.add(file);
    let chunk = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const text of xml) {
      chunk += text;
      if (chunk.length < CHUNK_LENGTH) continue;
      file.push(strToU8(chunk));
      chunk = '';
      await new Promise<void>((resolve) => setTimeout(resolve));
    }
    file.push(strToU8(chunk), true);
  }
  zip.end();

  const bytes = new Uint8Array(packed.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of packed) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}
