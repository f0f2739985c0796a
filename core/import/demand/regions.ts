// The rows of each time that add up to the demand: one region, several, or all.
import { count, listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded } from '../sheet';
import type { Group, Grouping } from './groups';
import { isSumOf, type Layout } from './layout';
import { sampleOf } from './table';

const WHOLE = /^((grand|system) )?(total|system|sistema|all|overall|rto|sin)$|^total\b|\btotal$/;

export const namesWhole = (name: string): boolean => WHOLE.test(folded(name).replaceAll('_', ' '));

/** The region that is all the others together. At a single time only its name can tell that from chance. */
export function totalAmong(layout: Layout, { groups, leads }: Grouping, column: number): Group | undefined {
  const sample = sampleOf(leads);
  const lists = groups.map(({ rowAt }) => sample.map((lead) => layout.peek(rowAt.get(lead) ?? -1, column)));
  const sizes = lists.map((list) => list.reduce((total, value) => total + (value || 0), 0));
  const largest = sizes.indexOf(sizes.reduce((most, size) => Math.max(most, size)));
  const others = lists.filter((_, k) => k !== largest);
  const isTotal = namesWhole(groups[largest].name) || (leads.length > 1 && isSumOf(lists[largest], others));
  return isTotal && groups.length > 1 ? groups[largest] : undefined;
}

/** `aliases` are the columns whose cells name a region too, and `column` has the demand. */
export function chosenRegions(
  layout: Layout,
  grouping: Grouping,
  aliases: number[],
  column: number,
  reading: Reading,
): Group[] {
  const { groups } = grouping;
  const { region } = reading.choices;
  const total = totalAmong(layout, grouping, column);
  const parts = groups.filter((group) => group !== total);
  const namesOf = ({ name, rowAt: [[, row]] }: Group) => [
    name,
    ...aliases.map((k) => layout.sheet.rows[row].at(k) ?? ''),
  ];
  const named = (name: string) =>
    groups.find((group) => namesOf(group).some((own) => folded(own) === folded(name.trim())));
  const wanted = region === undefined || region === 'sum' ? [] : named(region) ? [region] : region.split(',');
  const chosen = [...new Set(wanted.flatMap((name) => named(name) ?? []))];
  const all = listed(
    groups.map(({ name }) => quoted(name)),
    'and',
    12,
  );

  const unknown = wanted.find((name) => !named(name));
  if (unknown !== undefined)
    reading.errors.push({
      part: 'demand',
      choice: 'region',
      text: `No region is named ${quoted(unknown)}. There are ${all}.`,
    });
  if (total && chosen.length > 1 && chosen.includes(total))
    reading.errors.push({
      part: 'demand',
      choice: 'region',
      text: `${quoted(total.name)} already holds the other regions.`,
    });
  const sum = total ? `The sum of all but ${quoted(total.name)}, which is their total` : 'The sum of all';
  reading.questions.push({
    choice: 'region',
    text: `There is a row for each of ${all}. Is the demand their sum, or that of one region?`,
    answers: { sum, ...Object.fromEntries(groups.map(({ name }) => [name, name])) },
    answer: chosen.length === 1 ? chosen[0].name : region,
  });
  if (region === 'sum') reading.remarks.push(`The demand is the sum of ${count(parts.length, 'region')}.`);
  if (region === 'sum' && total)
    reading.notes.push(`${quoted(total.name)} is the total of the others, and was not added to them.`);
  const taken = chosen.length > 0 ? chosen : parts;
  const short = taken.filter(({ rowAt }) => rowAt.size < grouping.leads.length).map(({ name }) => quoted(name));
  if (short.length > 0) reading.notes.push(`Some times have no row for ${listed(short, 'or')}, and so no demand.`);
  return taken;
}

/** A region that was asked for must not be passed over because the table has only one, or none. */
export function checkRegion({ sheet, rows }: Layout, reading: Reading): void {
  const { region = 'sum' } = reading.choices;
  if (region !== 'sum' && !sheet.rows[rows[0]].some((cell) => folded(cell) === folded(region)))
    reading.errors.push({ part: 'demand', choice: 'region', text: `The table has no rows for ${quoted(region)}.` });
}
