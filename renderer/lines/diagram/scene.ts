// What the diagram says of each bus and branch in one period.
import { busLabel } from '../../../core/model/lines/branches';
import type { PeriodResult } from '../../../core/model/result-schema';
import type { Scenario } from '../../../core/model/scenario';
import { TOLERANCE } from '../../../core/model/tolerances';
import type { BranchFlow } from '../../../core/report/flows';

/** In the order that they are drawn, so that the worst lie on top. */
export const LEVELS = ['out', 'unlimited', 'light', 'medium', 'heavy', 'full', 'over'] as const;
export type Level = (typeof LEVELS)[number];

/** The loadings from which a branch counts as these. */
export const THRESHOLDS = { medium: 0.5, heavy: 0.8 };
/** Prices are shown to two decimals. Closer ones get the same colour. */
const SAME_PRICE = 0.005;

export interface BranchMark {
  level: Level;
  loading: number | null;
  /** 1 where power flows from its first bus to its second, -1 the other way, and 0 where none flows. */
  direction: number;
  /** The branch after whose loss it is shown. */
  outage?: number;
}

export interface BusMark {
  label: string;
  hasUnits: boolean;
  price: number | null;
  /** From -1 at the lowest price, through 0 at the energy price, to 1 at the highest. */
  tint: number;
}

export interface Prices {
  lowest: number;
  energy: number;
  highest: number;
}

export interface Scene {
  branches: BranchMark[];
  buses: BusMark[];
  /** Undefined in a result without bus prices, and null in a period that has none. */
  prices?: Prices | null;
}

function levelAt(loading: number | null): Level {
  if (loading === null) return 'unlimited';
  return loading >= THRESHOLDS.heavy ? 'heavy' : loading >= THRESHOLDS.medium ? 'medium' : 'light';
}

function markOf(own: BranchFlow): BranchMark {
  const { state, afterOutage } = own;
  const isWorseAfter = afterOutage && (afterOutage.loading ?? 0) >= (own.loading ?? 0);
  const { flow, loading } = isWorseAfter ? afterOutage : own;
  return {
    level: state === 'within' ? levelAt(loading) : state,
    loading,
    direction: Math.abs(flow) > TOLERANCE.checkMw ? Math.sign(flow) : 0,
    outage: isWorseAfter ? afterOutage.outage : undefined,
  };
}

function pricesOf({ price: energy, busPrices }: PeriodResult): Scene['prices'] {
  if (!busPrices) return undefined;
  const known = busPrices.filter((price) => price !== null);
  if (energy === null || known.length === 0) return null;
  return { lowest: Math.min(...known), energy, highest: Math.max(...known) };
}

function tintOf(price: number | null, prices: Scene['prices']): number {
  if (price === null || !prices || Math.abs(price - prices.energy) < SAME_PRICE) return 0;
  const { lowest, energy, highest } = prices;
  return (price - energy) / (price > energy ? highest - energy : energy - lowest);
}

/** A flow that has a worst outage is shown after it, unless it is more loaded with every branch in service. */
export function sceneOf({ network, units }: Scenario, period: PeriodResult, flows: BranchFlow[]): Scene {
  const fed = new Set(units.map(({ terminal }) => terminal?.bus));
  const prices = pricesOf(period);
  return {
    prices,
    buses: (network?.buses ?? []).map((bus, k) => {
      const price = period.busPrices?.[k] ?? null;
      return { label: busLabel(bus), hasUnits: fed.has(bus.id), price, tint: tintOf(price, prices) };
    }),
    branches: flows.map(markOf),
  };
}

export const isCritical = ({ level }: Pick<BranchMark, 'level'>): boolean => level === 'full' || level === 'over';
