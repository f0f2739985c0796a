// How many characters each period's column needs.
import { deratingField } from '../../core/model/derating';
import { periodCount, valueIn, type Draft, type DraftUnit, type Series } from '../../core/model/scenario';
import { span } from '../components/grid/types';
import { availability } from './state';

const SHORTEST = 'off'.length;
const LONGEST = 'run 1000.5–1200.5'.length;

const known = new WeakMap<DraftUnit, Series<number>>();

/** With room for the whole MW of the unit's maximum, and for one decimal at most. */
function lengthsOf(unit: DraftUnit, periods: number): Series<number> {
  const online = { ...unit, online: true };
  const digits = String(Math.round(Number(unit.pMax))).length;
  // The sign ≥ is wider than a digit, so it counts as two characters.
  const textIn = (period: number) => String(availability(online, period)).replace('≥', '>=');
  const lengthIn = (period: number) => Math.max(digits, textIn(period).replace(/(\.\d)\d+/g, '$1').length);
  const varies = [unit.minimum, unit.commitment?.mustRun, unit[deratingField(unit)]].some(Array.isArray);
  return varies ? span(0, periods - 1).map(lengthIn) : lengthIn(0);
}

export function longestCells(draft: Draft): number[] {
  const longest = new Array<number>(periodCount(draft)).fill(SHORTEST);
  for (const unit of draft.units) {
    const lengths = known.get(unit) ?? lengthsOf(unit, longest.length);
    known.set(unit, lengths);
    for (const period of longest.keys())
      if (valueIn(lengths, period) > longest[period]) longest[period] = Math.min(LONGEST, valueIn(lengths, period));
  }
  return longest;
}
