// A planned day as the operator leaves it: the files' values, then the outages and prices typed, less what is confirmed.
import { remainingCopies, type DailyInput, type FilledDay, type Topic } from './daily-inputs';
import { addOutage, clearRestrictions, type Outage } from './restrictions';
import { copyOf, versionOf, type Entry } from './scenario';

export interface Review {
  /** In the order given. One without an outage makes its unit available all day. */
  outages: { unit: string; outage?: Outage }[];
  /** For the whole day, by the fuel's name. */
  prices: Map<string, Entry>;
}

/** A missing forecast is never confirmed along with the copies beside it. */
export const unconfirmed = (copies: DailyInput[], confirmed: readonly Topic[]): DailyInput[] =>
  copies.filter(({ topic, isMissing }) => isMissing ?? !confirmed.includes(topic));

export function reviewed(day: FilledDay, { outages, prices }: Review): FilledDay {
  const draft = copyOf(day.draft);
  for (const { unit: name, outage } of outages) {
    const unit = draft.units.find((each) => each.name === name);
    if (unit && outage) addOutage(draft, unit, outage);
    else if (unit) clearRestrictions(unit);
  }
  for (const fuel of draft.fuels ?? []) fuel.price = prices.get(fuel.name) ?? fuel.price;
  const untyped = day.copies.filter(({ topic, name }) => topic !== 'fuels' || !prices.has(name));
  return { draft: { ...draft, version: versionOf(draft) }, copies: remainingCopies(draft, untyped) };
}
