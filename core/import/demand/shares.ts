// Forecasts and limits given as shares of a unit's maximum.
import { valueAt } from '../../model/problem';
import { quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { rowsOf } from './kinds';
import type { Layout } from './layout';
import type { Target } from './unit-series';

/** Below this many MW, an output of at most 1 MW is nothing strange. */
const LARGE = 5;

/** Undefined unless the target limits a unit's output. */
export function maximumOf({ series: { field, owner } }: Target): number | undefined {
  const pMax = valueAt(owner, ['pMax']);
  return typeof pMax === 'number' && field.unit === 'MW' ? pMax : undefined;
}

/** What turns each target that is a share into MW. */
export function shareFactors(layout: Layout, targets: Target[], reading: Reading): Map<Target, number> {
  const limits = targets.filter((target) => maximumOf(target) !== undefined);
  const measureIn = ({ columns }: Target) => measureOf(layout.headings[columns[0]]);
  const stated = limits.filter((target) => measureIn(target).isPercent || measureIn(target).isPerUnit);
  const bare = limits.filter(({ columns }) => layout.headings[columns[0]].unit === '');
  const has = ({ columns, groups }: Target, test: (number: number) => boolean) =>
    rowsOf(layout, groups?.[0]).some((row) => test(layout.peek(row, columns[0])));
  const isLarge = (target: Target) => (maximumOf(target) ?? 0) >= LARGE;
  const small = bare.filter((target) => !has(target, (number) => number > 1));
  // A pasted 1 is 1 MW.
  const isTelling = (number: number) => number > 0 && (number < 1 || !reading.choices.selection);
  const telling = small.find((target) => isLarge(target) && has(target, isTelling));

  const isClear = small.length === bare.length;
  const because = "The values run from 0 to 1, and were taken for shares of each unit's maximum.";
  const text = `The values for ${quoted(telling?.series.owner.name ?? '')} run from 0 to 1. Are they MW, or shares of its maximum?`;
  const answer = telling
    ? reading.settle('forecasts', text, isClear ? { answer: 'shares', because } : undefined)
    : reading.choices.forecasts;
  if (stated.length > 0) reading.notes.push("Shares of each unit's maximum were turned into MW.");
  const shares = answer === 'shares' ? small.filter((target) => isClear || isLarge(target)) : [];
  return new Map(
    [...stated, ...shares].map((target) => [
      target,
      (maximumOf(target) ?? 0) / (measureIn(target).isPercent ? 100 : 1),
    ]),
  );
}
