// The --ac option: the AC power flow at a result's dispatch.
import { InputError } from '../core/errors';
import { periodName } from '../core/model/clock';
import { enforcesLines } from '../core/model/lines/branches';
import type { Result } from '../core/model/result';
import { periodCount, type Scenario } from '../core/model/scenario';
import { acFlowAt, type AcFlow } from '../core/network/ac-flow';
import { acBranches, acBranchTable, acBuses, acBusTable, acSummary } from '../core/report/ac-flow';
import { hasFlows } from '../core/report/flows';
import { refinedPeriod } from '../core/studies/refine';
import { render, ROWS_OF_NETWORK } from './report';

export interface AcOptions {
  ac?: boolean;
  acPeriod?: string;
  json?: boolean;
}

/** Its period is counted from 1. */
export type AcOutcome = { period: number } & (AcFlow | { error: string });

/** The period to run it in: the peak unless one is given. A text report with line limits has one unasked. */
export function acPeriodOf(scenario: Scenario, { ac, acPeriod, json }: AcOptions): number | undefined {
  if (!ac) return enforcesLines(scenario) && !json ? refinedPeriod(scenario) : undefined;
  if (!scenario.network) throw new InputError('--ac: The scenario has no network.');
  if (acPeriod === undefined) return refinedPeriod(scenario);
  if (!/^\d+$/.test(acPeriod) || Number(acPeriod) < 1 || Number(acPeriod) > periodCount(scenario))
    throw new InputError(`--ac-period: Give a period from 1 to ${periodCount(scenario)}.`);
  return Number(acPeriod) - 1;
}

/** A flow that does not converge leaves the dispatch as good as it was, so it is no error of the command's. */
export function acOutcomeOf(scenario: Scenario, result: Result, period?: number): AcOutcome | undefined {
  if (period === undefined || !hasFlows(result)) return undefined;
  try {
    return { period: period + 1, ...acFlowAt(scenario, period, result.periods[period]) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { period: period + 1, error: error.message };
  }
}

/** The tables are given only to one who asked for the flow. */
export function acReport(scenario: Scenario, { periods }: Result, ac: AcOutcome, withTables: boolean): string {
  const own = periods[ac.period - 1];
  const title = `AC power flow${periods.length > 1 ? ` in ${periodName(scenario, ac.period - 1, 'period')}` : ''}`;
  if ('error' in ac) return `\n${title}\n${ac.error}\n`;
  const tables = [
    acBranchTable(acBranches(scenario, own, ac).slice(0, ROWS_OF_NETWORK)),
    acBusTable(acBuses(scenario, ac).slice(0, ROWS_OF_NETWORK)),
  ];
  const parts = [[title, ...acSummary(scenario, own, ac)].join('\n'), ...(withTables ? tables.map(render) : [])];
  return `\n${parts.join('\n\n')}\n`;
}
