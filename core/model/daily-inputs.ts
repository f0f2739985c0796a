// The inputs that change from day to day, and which of them a planned day still has as copies.
import { z } from 'zod';
import { sum } from '../math';
import { hasForecast } from './derating';
import { setAt } from './edits';
import { restrictionsOf } from './restrictions';
import { copyOf, isRenewable, periodCount, valueIn, type Draft, type DraftUnit } from './scenario';
import { allSeries, setSeries, type DraftSeries } from './series';

export const TOPICS = ['demand', 'reserve', 'forecasts', 'prices', 'budgets', 'state', 'outages', 'fuels'] as const;
export type Topic = (typeof TOPICS)[number];

export const dailyInputSchema = z.strictObject({
  topic: z.enum(TOPICS),
  /** Of its unit or fuel. Empty for one of the whole system. */
  name: z.string(),
  /** Changes when its values do, but not when its periods are only split or merged. */
  digest: z.string(),
  /** For a copy: whether a file gave some of its periods. */
  isPartial: z.boolean().optional(),
  /** For a wind or solar unit that had no forecast to copy, and gives nothing. */
  isMissing: z.boolean().optional(),
});
export type DailyInput = z.infer<typeof dailyInputSchema>;

type DailySeries = DraftSeries & Pick<DailyInput, 'topic' | 'name'>;

function topicOf({ path: [list], field, owner, value }: DraftSeries): Topic | undefined {
  if (field.name === 'capacity') return hasForecast(owner as DraftUnit) ? 'forecasts' : undefined;
  if (value === undefined) return undefined;
  if (field.name === 'price') return list === 'fuels' ? 'fuels' : 'prices';
  return list === 'demand' || list === 'reserve' ? list : undefined;
}

const dailySeries = (draft: Draft): DailySeries[] =>
  [...allSeries(draft)].flatMap((series) => {
    const topic = topicOf(series);
    return topic ? { ...series, topic, name: series.owner === draft ? '' : series.owner.name } : [];
  });

const keyOf = ({ topic, name }: Pick<DailyInput, 'topic' | 'name'>) => `${topic} ${name}`;

function meanText({ value }: DraftSeries): string {
  const values = [value].flat().map(Number);
  return (sum(values) / values.length).toPrecision(9);
}

export function dailyInputs(draft: Draft): DailyInput[] {
  const byUnit = (topic: Topic, valuesOf: (unit: DraftUnit) => unknown[]) =>
    draft.units.flatMap((unit) => {
      const values = valuesOf(unit);
      return values.some((value) => value !== undefined) ? { topic, name: unit.name, digest: String(values) } : [];
    });
  const share = (period: number) => (period / periodCount(draft)).toFixed(4);
  const outages = byUnit('outages', (unit) =>
    restrictionsOf(draft, unit).flatMap(({ kind, value, first, end }) => [kind, value, share(first), share(end)]),
  );
  return [
    ...dailySeries(draft).map((series) => ({ topic: series.topic, name: series.name, digest: meanText(series) })),
    ...byUnit('budgets', ({ energy }) => [energy?.min, energy?.max]),
    ...byUnit('state', ({ ramp, commitment, storage }) => [ramp?.initial, commitment?.initialHours, storage?.initial]),
    // That every unit is available is an assumption too.
    ...(outages.length > 0 ? outages : [{ topic: 'outages' as const, name: '', digest: '' }]),
  ];
}

/** The copies that no edit has replaced. One whose unit or fuel was renamed is found by its values. */
export function remainingCopies(draft: Draft, copies: DailyInput[] = []): DailyInput[] {
  if (copies.length === 0) return [];
  const inputs = dailyInputs(draft);
  const present = new Map(inputs.map((input) => [keyOf(input), input]));
  const listed = new Set(copies.map(keyOf));
  const names = new Set([...draft.units, ...(draft.fuels ?? [])].map(({ name }) => name));
  return copies.flatMap((copy) => {
    const isSame = (input?: DailyInput) => input?.topic === copy.topic && input.digest === copy.digest;
    const found = names.has(copy.name)
      ? present.get(keyOf(copy))
      : (present.get(keyOf(copy)) ?? inputs.find((input) => isSame(input) && !listed.has(keyOf(input))));
    return found && isSame(found) ? { ...copy, name: found.name } : [];
  });
}

/** What files are read into. The blanks that are left show exactly what they did not give. */
export function withBlankSeries(day: Draft): Draft {
  const draft = copyOf(day);
  for (const { owner, field } of dailySeries(draft)) setAt(owner, field.path, '');
  return { ...draft, demand: Array<string>(periodCount(day)).fill('') };
}

export interface FilledDay {
  draft: Draft;
  copies: DailyInput[];
}

/** Fills the blanks that the files left with the day's copies. A forecast that has none is 0, and never the maximum. */
export function withCopies(day: Draft, read: Draft): FilledDay {
  const draft = copyOf(read);
  const before = new Map(dailySeries(day).map((series) => [keyOf(series), series.value]));
  const filled = new Map<string, Pick<DailyInput, 'isPartial' | 'isMissing'>>();
  for (const series of dailySeries(draft)) {
    // A forecast that a file puts at the maximum throughout is stored as none.
    const own = series.value ?? (before.has(keyOf(series)) ? series.usual : '');
    const given = Array.from({ length: periodCount(draft) }, (_, period) => valueIn(own, period));
    if (!given.includes('')) continue;
    const copy = before.get(keyOf(series));
    const isMissing = copy === undefined && series.topic === 'forecasts';
    const values = given.map((value, period) => (value === '' ? valueIn(copy ?? (isMissing ? 0 : ''), period) : value));
    setSeries(draft, series, 0, values);
    // A blank with nothing to copy is an error in the scenario, and no copy.
    if (values.includes('')) continue;
    const isPartial = given.some((value) => value !== '');
    filled.set(keyOf(series), { ...(isPartial && { isPartial }), ...(isMissing && { isMissing }) });
  }
  for (const unit of draft.units.filter(isRenewable)) unit.capacity ??= unit.pMax;
  const others = dailyInputs(day).filter((input) => !before.has(keyOf(input)));
  const series = dailyInputs(draft).flatMap((input) =>
    filled.has(keyOf(input)) ? { ...input, ...filled.get(keyOf(input)) } : [],
  );
  return { draft, copies: [...series, ...remainingCopies(draft, others)] };
}

/** The 0 MW that stood in for a forecast is not one to copy. */
export function withoutStandIns(base: Draft, copies?: DailyInput[]): Draft {
  const missing = remainingCopies(base, copies).filter(({ isMissing, isPartial }) => isMissing && !isPartial);
  const lacksForecast = (unit: DraftUnit) => isRenewable(unit) && missing.some(({ name }) => name === unit.name);
  return { ...base, units: base.units.map((unit) => (lacksForecast(unit) ? { ...unit, capacity: undefined } : unit)) };
}
