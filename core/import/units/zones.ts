// Prohibited zones, as text or as pairs of columns.
import { parseNumber, type DecimalMark } from '../../formats/number';
import { tidy } from '../../math';
import { quoted } from '../../text';
import { isBlank } from '../sheet';
import type { Row } from './table';

type Zone = [number, number];

/** A comma may be a decimal mark or stand between two edges. The table's own mark is tried first. */
function pairsIn(text: string, mark?: DecimalMark): Zone[] | undefined {
  const tokens = text
    .split(/[\s;|/:]+/)
    .map((token) => token.replace(/^,|,$/g, ''))
    .filter(Boolean);
  const readings = [
    tokens.map((token) => parseNumber(token, mark)),
    tokens.flatMap((token) => token.split(',')).map((token) => parseNumber(token, '.')),
  ];
  if (mark !== ',') readings.reverse();
  return readings
    .map((edges) => edges.flatMap((low = NaN, k): Zone[] => (k % 2 === 0 ? [[low, edges[k + 1] ?? NaN]] : [])))
    .find((pairs) => pairs.every(([low, high]) => low <= high));
}

/** Pairs of edges from text such as "[185 225] [305 335]" or "185-225; 305-335". Undefined if it is not that. */
function zonesIn(text: string, mark?: DecimalMark): Zone[] | undefined {
  // A dash after a digit joins two edges; elsewhere it is a sign.
  const edges = text.replace(/\b(MW|to|and|até|ate|a|e)(?!\p{L})|\.\./giu, ' ').replace(/(?<=\d)\s*[-–—]\s*/g, ' ');
  const groups = edges.split(/[[\](){}]/).map((group) => pairsIn(group, mark));
  return groups.every((pairs) => pairs !== undefined) ? groups.flat() : undefined;
}

/** A zone with no width is how tables leave a pair of columns unused. */
export function zonesOf(row: Row): Zone[] {
  const { grid, sheet, mapping } = row.table;
  const edges = row.numbers('zoneEdge');
  const paired = edges.flatMap((low, k): Zone[] => {
    if (k % 2 === 1 || (low ?? edges[k + 1]) === undefined) return [];
    const high = edges[k + 1];
    return low !== undefined && high !== undefined && !(low > high)
      ? [[low, high]]
      : (row.error('A zone needs its lower edge and then its upper one.', 'zoneEdge', grid.columnsOf('zoneEdge')[k]) ??
          []);
  });
  const written = grid.columnsOf('zones').flatMap((column) => {
    const runsOn = sheet.separator === ' ' && column === mapping.roles.lastIndexOf('zones');
    const text = row.cells.slice(column, runsOn ? undefined : column + 1).join(' ');
    const factor = row.factor(column);
    const zones = isBlank(text) || text === '0' ? [] : zonesIn(text, mapping.mark);
    if (!zones)
      row.error(`${quoted(text)} is not a list of zones. Write them as [185 225] [305 335].`, 'zones', column);
    return (zones ?? []).map(([low, high]): Zone => [tidy(low * factor), tidy(high * factor)]);
  });
  return [...paired, ...written].filter(([low, high]) => low !== high);
}
