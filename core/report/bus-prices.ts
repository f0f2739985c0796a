// The price at each bus, with its energy and congestion parts, in tables and words.
import { sum } from '../math';
import { busLabel } from '../model/lines/branches';
import type { PeriodResult, Result } from '../model/result-schema';
import { currencyOf, type Scenario } from '../model/scenario';
import { money } from '../text';
import { column, figure, tableWith, type Field, type Table } from './tables';

export const hasBusPrices = ({ periods }: Pick<Result, 'periods'>): boolean => periods.at(0)?.busPrices !== undefined;

/** One bus in one period. Its prices are per MWh, and null where it has none. */
export interface BusPrice {
  bus: number;
  id: number;
  name: string;
  label: string;
  /** MW. The load has its share of the losses in it. */
  load: number;
  generation: number;
  price: number | null;
  energy: number | null;
  congestion: number | null;
}

/** In the order of the network's buses. */
export function busPricesIn(
  { network, units }: Scenario,
  { price: energy, busPrices, outputs }: PeriodResult,
): BusPrice[] {
  const buses = network?.buses ?? [];
  const loading = sum(outputs) / sum(buses.map(({ pd }) => pd));
  const generation = new Map<number | undefined, number>();
  units.forEach(({ terminal }, i) => generation.set(terminal?.bus, (generation.get(terminal?.bus) ?? 0) + outputs[i]));
  return buses.map(({ id, name = '', pd }, bus) => {
    const price = busPrices?.[bus] ?? null;
    const parts =
      price === null || energy === null ? { energy: null, congestion: null } : { energy, congestion: price - energy };
    return {
      bus,
      id,
      name,
      label: busLabel({ id, name }),
      load: loading * pd,
      generation: generation.get(id) ?? 0,
      price,
      ...parts,
    };
  });
}

/** The columns after a bus's name. */
export function busPriceFields(scenario: Scenario, decimals?: number): Field<BusPrice>[] {
  const perMwh = `${currencyOf(scenario)}/MWh`;
  return [
    [column('Price', perMwh), ({ price }) => figure(price, decimals ?? 2)],
    [column('Energy', perMwh), ({ energy }) => figure(energy, decimals ?? 2)],
    [column('Congestion', perMwh), ({ congestion }) => figure(congestion, decimals ?? 2)],
    [column('Load', 'MW'), ({ load }) => figure(load, decimals ?? 1)],
    [column('Generation', 'MW'), ({ generation }) => figure(generation, decimals ?? 1)],
  ];
}

export const busPriceTable = (scenario: Scenario, prices: BusPrice[]): Table =>
  tableWith(prices, [['Bus', ({ label }) => label], ...busPriceFields(scenario)]);

/** The least and the most of some prices, with where each is. Undefined if there is none. */
function rangeOf(prices: (number | null)[]): { least: number; most: number; at: [number, number] } | undefined {
  const known = prices.filter((price) => price !== null);
  if (known.length === 0) return undefined;
  const [least, most] = [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
  return { least, most, at: [prices.indexOf(least), prices.indexOf(most)] };
}

/** For a day: a row for each bus, with its least, mean and most price over the periods that have one. */
export function busPriceRangeTable(scenario: Scenario, { periods }: Result): Table {
  const perMwh = `${currencyOf(scenario)}/MWh`;
  const lines = (scenario.network?.buses ?? []).map((bus, k) => {
    const prices = periods.flatMap(({ busPrices }) => busPrices?.[k] ?? []);
    return { label: busLabel(bus), mean: sum(prices) / prices.length, ...rangeOf(prices) };
  });
  return tableWith(lines, [
    ['Bus', ({ label }) => label],
    [column('Lowest', perMwh), ({ least }) => figure(least, 2)],
    [column('Mean', perMwh), ({ mean }) => figure(mean, 2)],
    [column('Highest', perMwh), ({ most }) => figure(most, 2)],
  ]);
}

/** Undefined where the buses have no prices, or all the same. */
export function busPriceText(scenario: Scenario, { busPrices = [] }: PeriodResult): string | undefined {
  const range = rangeOf(busPrices);
  if (!range || !scenario.network || range.most - range.least < 0.005) return undefined;
  const { buses } = scenario.network;
  const [lowest, highest] = [range.least, range.most].map(
    (price, k) => `${money(price, currencyOf(scenario), 2)} at bus ${busLabel(buses[range.at[k]])}`,
  );
  return `Bus prices run from ${lowest} to ${highest}.`;
}
