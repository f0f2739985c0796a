import { parseNumber, type DecimalMark } from '../../formats/number';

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
export function zonesIn(text: string, mark?: DecimalMark): Zone[] | undefined {
  // A dash after a digit joins two edges; elsewhere it is a sign.
  const edges = text.replace(/\b(MW|to|and|até|ate|a|e)(?!\p{L})|\.\./giu, ' ').replace(/(?<=\d)\s*[-–—]\s*/g, ' ');
  const groups = edges.split(/[[\](){}]/).map((group) => pairsIn(group, mark));
  return groups.every((pairs) => pairs !== undefined) ? groups.flat() : undefined;
}
