// Which unit's range to split, and where.
import { clamp } from '../../math';
import { costOn, piecesAbove, piecesBelow, type Cut, type Piece } from './pieces';
import { rangeOf, type Range } from './relaxation';

export interface Split {
  unit: number;
  cut: Cut;
  /** The side that lies nearer the relaxed output. */
  nearer: Half;
}

export type Half = 'below' | 'above';

/** A range narrower than this many MW is not split. */
const MIN_WIDTH_MW = 1e-7;
/** The least share of a range that `awayFromEnds` leaves on each side. */
const MIN_SHARE = 0.25;

/** Zones and breakpoints are cut first, since no cut inside a section closes the gap that they leave. */
function cutOf(pieces: Piece[], output: number): Omit<Split, 'unit'> | undefined {
  let best: Omit<Split, 'unit'> | undefined;
  let minDistance = Infinity;
  for (let k = 1; k < pieces.length; k++) {
    const { section, high } = pieces[k - 1];
    const { low } = pieces[k];
    const distance = Math.max(high - output, output - low, 0);
    if (pieces[k].section === section || distance >= minDistance) continue;
    minDistance = distance;
    best = { cut: { section, at: Infinity }, nearer: output < (high + low) / 2 ? 'below' : 'above' };
  }
  if (best) return best;

  const { low, section } = pieces[0];
  const { high } = pieces[pieces.length - 1];
  if (high - low < MIN_WIDTH_MW) return undefined;
  const isInside = Math.min(output - low, high - output) > MIN_WIDTH_MW / 2;
  return {
    cut: { section, at: isInside ? output : (low + high) / 2 },
    nearer: output < (low + high) / 2 ? 'below' : 'above',
  };
}

/** Splits the unit whose true cost is farthest above its envelope; a unit inside a zone comes first. */
export function chooseSplit(ranges: Range[], outputs: Float64Array, envelopeCosts: Float64Array): Split | undefined {
  let best: Split | undefined;
  let maxGap = 0;
  for (let unit = 0; unit < ranges.length; unit++) {
    const gap = costOn(ranges[unit].pieces, outputs[unit]) - envelopeCosts[unit];
    const cut = gap > maxGap && cutOf(ranges[unit].pieces, outputs[unit]);
    if (!cut) continue;
    maxGap = gap;
    best = { unit, ...cut };
  }
  return best;
}

/**
 * The same split, no nearer to an end of the range than a set share of it. The gap that concave losses leave grows with
 * the range's width wherever the output is, so a cut at an output near an end would gain almost nothing.
 */
export function awayFromEnds(split: Split, { pieces }: Range): Split {
  const { cut } = split;
  if (cut.at === Infinity) return split;
  const [low, high] = [pieces[0].low, pieces[pieces.length - 1].high];
  const margin = MIN_SHARE * (high - low);
  return { ...split, cut: { ...cut, at: clamp(cut.at, low + margin, high - margin) } };
}

/**
 * The ranges on one side of a split. The cut also applies along the unit's dominance chain (see `chainsOf`), to break
 * symmetry. Undefined if a range is left empty.
 */
export function childRanges(ranges: Range[], { unit, cut }: Split, half: Half, chain: number[]): Range[] | undefined {
  const result = [...ranges];
  const position = chain.indexOf(unit);
  for (const other of half === 'below' ? chain.slice(0, position + 1) : chain.slice(position)) {
    const before = ranges[other].pieces;
    const pieces = (half === 'below' ? piecesBelow : piecesAbove)(before, cut);
    if (pieces.length === 0) return undefined;
    if (pieces.length < before.length || pieces.some((piece, k) => piece !== before[k]))
      result[other] = rangeOf(pieces);
  }
  return result;
}
