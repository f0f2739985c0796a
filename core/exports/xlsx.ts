// An xlsx file (ECMA-376), packed as its rows are made, so that no sheet is ever whole in memory.
import { strToU8, Zip, ZipDeflate } from 'fflate';

const STYLES = ['plain', 'error', 'heading', 'rightHeading'] as const;

export type XlsxCell =
  { text: string; style?: (typeof STYLES)[number] } | { number: number; format?: string } | undefined;

/** Its first row stays in sight. */
export interface XlsxSheet {
  name: string;
  /** In characters. */
  widths: number[];
  frozenColumns: number;
  rows: Iterable<XlsxCell[]>;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const FIRST_CUSTOM_FORMAT = 164;
const CHUNK_LENGTH = 500_000;

const escaped = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** A character that XML cannot hold is written as _x000B_, and so is an underscore that would read as the start of that. */
const encoded = (text: string) =>
  escaped(text).replace(
    /_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\uFEFF\uFFFE\uFFFF]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

/** 0 → A, 26 → AA. */
const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** The texts and the number formats of all sheets, each with the index that cells refer to it by. */
type Shared = Record<'texts' | 'formats', Map<string, number>>;

function indexIn(indices: Map<string, number>, key: string): number {
  const index = indices.get(key) ?? indices.size;
  if (index === indices.size) indices.set(key, index);
  return index;
}

function cellXml(cell: XlsxCell, address: string, { texts, formats }: Shared): string {
  if (!cell) return '';
  const [type, style, value] =
    'text' in cell
      ? [' t="s"', STYLES.indexOf(cell.style ?? 'plain'), indexIn(texts, cell.text)]
      : ['', cell.format ? STYLES.length + indexIn(formats, cell.format) : 0, cell.number];
  return `<c r="${address}"${style > 0 ? ` s="${style}"` : ''}${type}><v>${value}</v></c>`;
}

function* sheetXml({ widths, frozenColumns, rows }: XlsxSheet, shared: Shared): Iterable<string> {
  const split = frozenColumns > 0 ? `xSplit="${frozenColumns}" activePane="bottomRight"` : 'activePane="bottomLeft"';
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">`;
  yield `<pane ${split} ySplit="1" topLeftCell="${lettersOf(frozenColumns)}2" state="frozen"/>`;
  yield '</sheetView></sheetViews><cols>';
  yield* widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`);
  yield '</cols><sheetData>';
  let row = 0;
  for (const cells of rows) {
    const number = String(++row);
    yield `<row r="${number}">${cells.map((cell, k) => cellXml(cell, lettersOf(k) + number, shared)).join('')}</row>`;
  }
  yield '</sheetData></worksheet>';
}

function* textsXml({ texts }: Shared): Iterable<string> {
  yield `<sst ${MAIN}>`;
  for (const text of texts.keys()) yield `<si><t xml:space="preserve">${encoded(text)}</t></si>`;
  yield '</sst>';
}

/** The cell styles are those of `STYLES`, and then one for each number format. */
function* stylesXml({ formats }: Shared): Iterable<string> {
  const list = (tag: string, items: string[]) =>
    items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
  const font = (weight = '', colour = '') => `<font>${weight}<sz val="12"/>${colour}<name val="Calibri"/></font>`;
  const fill = (pattern: string, colour = '') =>
    `<fill><patternFill patternType="${pattern}">${colour}</patternFill></fill>`;
  const heading = (side: string) =>
    `<xf fontId="2" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${side}"/></xf>`;
  const codes = [...formats.keys()];
  yield `<styleSheet ${MAIN}>`;
  yield list(
    'numFmts',
    codes.map((code, k) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + k}" formatCode="${escaped(code)}"/>`),
  );
  yield list('fonts', [font(), font('', '<color rgb="FFBB1F24"/>'), font('<b/>')]);
  yield list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFECEEF2"/>')]);
  yield list('borders', ['<border><left/><right/><top/><bottom/><diagonal/></border>']);
  yield list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']);
  yield list('cellXfs', [
    '<xf numFmtId="0" fontId="0"/>',
    '<xf fontId="1" applyFont="1"/>',
    heading('left'),
    heading('right'),
    ...codes.map((_, k) => `<xf numFmtId="${FIRST_CUSTOM_FORMAT + k}" applyNumberFormat="1"/>`),
  ]);
  yield list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']);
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
  const shared: Shared = { texts: new Map(), formats: new Map() };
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
