// What the operator should know once the horizon has become shorter or longer.
import { minutesOf } from '../../core/model/clock';
import { shownAs } from '../../core/model/derating';
import { periodCount, type Draft } from '../../core/model/scenario';
import { allSeries } from '../../core/model/series';
import { dataIn, wordsFor } from '../../core/model/unit-data';
import { listed } from '../../core/text';

function removedPeriods(before: Draft, after: Draft): string | undefined {
  const [first, last] = [periodCount(after) + 1, periodCount(before)];
  if (first > last) return undefined;
  const lists = [...allSeries(before)].filter(({ value }) => Array.isArray(value));
  const words = lists.map(({ field, path }) =>
    field.name !== 'capacity' ? wordsFor(field) : shownAs(before, path).includes('derating') ? 'derating' : 'forecast',
  );
  const data = listed([...new Set(words)]);
  return first === last
    ? `Period ${last} was removed, with its ${data}.`
    : `Periods ${first} to ${last} were removed, with their ${data}.`;
}

/** What the Outages page sets. Demand and forecasts are repeated too, but in plain sight. */
const STATES = ['online', 'derating', 'minimum', 'commitment.mustRun'];

function repeatedStates(before: Draft, after: Draft): string | undefined {
  const last = periodCount(before);
  if (periodCount(after) <= last || minutesOf(before) !== minutesOf(after)) return undefined;
  const repeated = [...allSeries(before)].filter(
    ({ field, value, usual }) => STATES.includes(field.name) && Array.isArray(value) && value.at(-1) !== usual,
  );
  const names = [...new Set(repeated.map(({ owner }) => owner.name))];
  if (names.length === 0) return undefined;
  return `The new periods repeat period ${last}, with what Outages sets there for ${listed(names)}.`;
}

function unscaledTotals(before: Draft, after: Draft): string | undefined {
  if (periodCount(before) * minutesOf(before) === periodCount(after) * minutesOf(after)) return undefined;
  const totals = [
    dataIn(after.units, 'energy') ?? [],
    after.emissionCap === undefined ? [] : 'the emission cap',
  ].flat();
  return totals.length > 0 ? `Totals for the whole horizon were not scaled: ${totals.join(', and ')}.` : undefined;
}

export const resizingNote = (before: Draft, after: Draft): string =>
  [removedPeriods, repeatedStates, unscaledTotals].flatMap((note) => note(before, after) ?? []).join(' ');
