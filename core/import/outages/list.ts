// Whether a sheet is a list of outages, each with its unit, its start and its end.
import type { Draft } from '../../model/scenario';
import { isDemand, withInnerMeasure } from '../demand/headings';
import { SeriesNames } from '../demand/series-names';
import { timeIn } from '../demand/stamp-columns';
import { cellsOf, topOf, type Table } from '../demand/table';
import { wordsOf } from '../demand/time-columns';
import { stampIn } from '../demand/timestamps';
import { headingsOf, isBlank, isComment, type Sheet } from '../sheet';
import { isWholeFleet } from '../units/layout';

export interface OutageList extends Table {
  name: number;
  /** The columns whose cells together give each time, such as a date and a time of day. */
  from: number[];
  to: number[];
}

const FROM = /\b(from|start|begin|since|inicio|desde|von)(s|ing|date|time)?\b|^de$/;
const TO = /\b(to|end|until|till|finish|stop|return|fim|termino|ate|bis)(s|ing|date|time)?\b/;
const UNIT = /^((generating|generation) )?(unit|unidade|generator|gerador|plant|usina|resource|duid)( (name|id))?$/;
const OTHER_SERIES = /forecast|previs|price|preco|must ?run|minimum|^p ?min/;

/** Rows of values that are all as long, and each start where the unit's last one ended, are a table of periods. */
function arePeriods({ sheet, headings, rows, name, from, to }: OutageList): boolean {
  const textAt = (row: number, columns: number[]) => sheet.rows[row].at(columns[columns.length - 1]) ?? '';
  const clockAt = (row: number, columns: number[]) => timeIn(textAt(row, columns))?.minutes ?? 0;
  const lengths = rows.slice(0, 30).map((row) => (clockAt(row, to) - clockAt(row, from) + 1440) % 1440);
  const ends = new Map<string, string>();
  const following = rows.filter((row) => {
    const before = ends.get(textAt(row, [name]));
    ends.set(textAt(row, [name]), textAt(row, to));
    return before === textAt(row, from);
  });
  const hasValues = headings.length > new Set([name, ...from, ...to]).size;
  const isEven = lengths.filter((length) => length !== lengths[0]).length <= lengths.length / 10;
  return hasValues && isEven && following.length > Math.max(1, rows.length / 2 - 1);
}

export function outageListIn(sheet: Sheet, draft: Draft): OutageList | undefined {
  const isRow = (cells: string[]) => cells.filter(Boolean).length > 1 && !isComment(cells);
  const isHeading = (cells: string[]) => cells.filter(Boolean).length > 2 && !cells.some((cell) => stampIn(cell));
  const first = sheet.rows.slice(0, 20).findIndex(isHeading) + 1;
  if (first === 0 || sheet.exported) return undefined;
  const headings = headingsOf(sheet, first).map(withInnerMeasure);
  const words = headings.map(wordsOf);
  if (![FROM, TO].every((name) => words.some((each) => name.test(each)))) return undefined;
  if (words.some((each) => isDemand(each) || OTHER_SERIES.test(each))) return undefined;

  const rows = [...sheet.rows.keys()].slice(first).filter((row) => isRow(sheet.rows[row]));
  const [table, columns, names] = [{ sheet, headings, rows }, [...headings.keys()], new SeriesNames(draft)];
  // Numbers under From (kW) and To (kW) are the edges of zones, however like dates they look.
  const hasTimes = (k: number) => topOf(table, k, 200).some(/w$/i.test(headings[k].unit) ? stampIn : timeIn);
  const from = columns.filter((k) => FROM.test(words[k]) && hasTimes(k));
  const to = columns.filter((k) => TO.test(words[k]) && (hasTimes(k) || cellsOf(table, k).every(isBlank)));
  const namesUnits = (k: number) => topOf(table, k, 200).some((cell) => names.called(cell)?.unit !== undefined);
  const headed = columns.filter((k) => UNIT.test(words[k]));
  const name = [...headed, ...columns].find(namesUnits) ?? headed.at(0);
  if (name === undefined || from.length === 0 || to.length === 0) return undefined;
  const day = columns.filter((k) => /^(date|day|data|dia)$/.test(words[k]) && hasTimes(k));
  const list = { ...table, name, from: [...day, ...from], to: [...day, ...to] };
  return arePeriods(list) || isWholeFleet(sheet) ? undefined : list;
}
