// Numbered pairs of columns, such as MW1, Price1, MW2, Price2: bid blocks, or points on a cost curve.
import { quoted } from '../../text';
import { looksLikeBids, type Point } from '../cost-points';
import type { Reading } from '../reading';
import { folded, type Heading } from '../sheet';
import { numberIn, wordsOf, type Grid } from './grid';
import { heatIn } from './heat';
import { isMoney } from './named-columns';
import { isOfEmission, keyOf } from './roles';

const BLOCK =
  /blocks?|blk|bloco|segment|seg|step|band|tranche|tier|patamar|bids?|offer|oferta|breakpoint|point|pt|ponto|curve|energy|sced/g;
const QUANTITY =
  /^(mw|pg?|q|qty|quantity|quantidade|output|power|potencia|x|size|width|capacity|cap|avail|volume|upto|max|end|load|gen|generation|level|elbow|break|limit)*$/;
const PRICE = /price|preco|inc|marginal|slope|lambda|cvu|^(mc|ic|pr)$/;
const HEAT_RATE = /ihr|inc\w*(hr|heat)|(hr|heatrate)inc/;
const COST = /cost|custo|^(c|f|y|tc|heat|heatinput|fuel)$/;

interface Numbered {
  column: number;
  heading: Heading;
  number: number;
  /** Its letters, without the words for a block. */
  stem: string;
  isBid: boolean;
}

/** Headings that repeat, as in MW, Price, MW, Price, are numbered in their order. */
function numbered(headings: Heading[], column: number): Numbered[] {
  const heading = headings[column];
  const alike = headings.filter((other) => other.text !== '' && wordsOf(other) === wordsOf(heading));
  const [text, number] = [
    wordsOf(heading),
    numberIn(heading) ?? (alike.length > 1 ? alike.indexOf(heading) : undefined),
  ];
  if (number === undefined || isOfEmission(heading) || /zon|poz|start/.test(text)) return [];
  const letters = keyOf(text.replace(/\S*\/\S*/g, ' ')).replace(/\d/g, '');
  return [
    {
      column,
      heading,
      number,
      stem: letters.replace(BLOCK, ''),
      isBid: /bid|offer|oferta/.test(letters),
    },
  ];
}

const isPriced = ({ heading }: Numbered) => isMoney(heading) || heatIn(heading) !== undefined;

function sidesOf(columns: Numbered[]): { outputs: Numbered[]; values: Numbered[] } {
  const all = [...columns].sort((a, b) => a.number - b.number);
  // Beside Q for quantity, P is the price.
  const hasQ = all.some(({ stem }) => /^(q|qty|quantity|mw)$/.test(stem));
  const isValue = (each: Numbered) =>
    isPriced(each) ||
    [PRICE, HEAT_RATE, COST].some((pattern) => pattern.test(each.stem)) ||
    (hasQ && !each.heading.unit && (each.stem === 'p' || (each.stem === '' && each.isBid)));
  return { values: all.filter(isValue), outputs: all.filter((each) => !isValue(each) && QUANTITY.test(each.stem)) };
}

/** By their measure or their name, else by what the costs would be as totals. */
function areTotals(grid: Grid, outputs: Numbered[], values: Numbered[], reading: Reading): boolean {
  const [{ heading, stem }] = values;
  const measure = `${heading.unit} ${folded(heading.text)}`;
  if (/\/[kmg]w/.test(measure)) return false;
  if (/\/h/.test(measure) || /total/.test(stem)) return true;
  if (PRICE.test(stem) || !COST.test(stem) || outputs.length !== values.length) return false;
  const curves = grid.rows.map((row) =>
    outputs.flatMap(({ column }, k): Point[] => {
      const [output, cost] = [column, values[k].column].map((each) => grid.numberAt(row, each));
      return output === undefined || cost === undefined || (k > 0 && output === 0) ? [] : [[output, cost]];
    }),
  );
  const rises = (points: Point[]) => points.every(([output], k) => k === 0 || output > points[k - 1][0]);
  const areBids = curves.filter((points) => points.length > 1).map((points) => !rises(points) || looksLikeBids(points));
  const answer = areBids.every(Boolean) ? 'prices' : areBids.some(Boolean) ? undefined : 'totals';
  const such = `${quoted(heading.text)} and the like`;
  const because = `By their sizes, ${such} were taken for ${answer === 'prices' ? 'prices for each MWh' : 'total costs for an hour'}.`;
  return (
    reading.settle('pairs', `What do ${such} hold?`, answer && areBids.length > 0 ? { answer, because } : undefined) ===
    'totals'
  );
}

/** Gives roles to such columns, in place. A table that has the terms of a polynomial has no others. */
export function assignOffers(grid: Grid, reading: Reading): void {
  const { headings, roles } = grid;
  const hasLetters = ['a', 'b', 'c'].every((letter) => headings.some(({ name }) => name.replace(/i$/, '') === letter));
  if (hasLetters || grid.has((role) => /^(cost\.quadratic|heatShare)/.test(role))) return;
  // Under "Block 1", a heading such as "Max" or "Marginal cost" is the block's, and P0 may be the first point.
  const mayBeTaken = (column: number) => !/^(name|zone)/.test(roles[column] ?? '');
  const { outputs, values } = sidesOf(
    [...headings.keys()].filter(mayBeTaken).flatMap((column) => numbered(headings, column)),
  );
  const paired = outputs.filter(({ number }) => values.some((value) => value.number === number));
  const isLettered = values.some(({ stem, heading }) => stem.length === 1 && !heading.unit);
  if (paired.length < (isLettered ? 2 : 1)) return;
  const own = outputs.filter((each) => paired.includes(each) || !roles[each.column] || each.stem === paired[0].stem);
  const repeats = (side: Numbered[]) => new Set(side.map(({ number }) => number)).size < side.length;
  if (Math.abs(own.length - values.length) > 1 || repeats(own) || repeats(values)) return;
  // A heat rate at an output may be the average or the incremental one.
  if (!HEAT_RATE.test(values[0].stem) && heatIn(values[0].heading) && /\/[kmg]w/.test(values[0].heading.unit)) return;
  const role = HEAT_RATE.test(values[0].stem)
    ? 'heatIncrement'
    : areTotals(grid, own, values, reading)
      ? 'offerCost'
      : 'offerPrice';
  for (const { column } of own) roles[column] = 'offerMw';
  for (const { column } of values) roles[column] = role;
}
