// A scenario meets only the pages that it has a use for.
import type { Page } from '../../core/bridge/routes';
import { periodCount } from '../../core/model/scenario';
import { useEditor } from '../stores/editor';
import { useRuns } from '../stores/runs';

/** Undefined for a page that is offered. */
export function whyNotOffered(page: Page): string | undefined {
  if (page !== 'lines' && page !== 'instructions') return undefined;
  const scenarios = [useEditor().draft, useRuns().shown?.scenario ?? []].flat();
  if (page === 'lines' && !scenarios.some(({ network }) => network))
    return 'This scenario has no network, so it has no lines to show.';
  if (page === 'instructions' && !scenarios.some((each) => periodCount(each) > 1 || each.start))
    return 'Instructions are for a day. This scenario has one period, whose outputs are under Dispatch.';
  return undefined;
}

export const isOffered = (page: Page): boolean => whyNotOffered(page) === undefined;
