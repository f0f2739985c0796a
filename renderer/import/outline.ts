import { summaryOf } from '../../core/bridge/records';
import type { Batch } from '../../core/import/batch';
import { missingForecasts } from '../../core/import/messages';
import { estimateFor, estimateText } from '../../core/model/losses';
import { labelled, problemLines } from '../../core/model/problem';
import { periodCount } from '../../core/model/scenario';
import { validate } from '../../core/model/validation';
import { thousandsNotices } from '../../core/model/validation/thousands';
import { count, mw } from '../../core/text';
import { isAsked } from './asked';

const MAX_FLAGS = 8;

/** What an import would leave, in a line, and what would then be odd or wrong about the parts that it brings. */
export function outlineOfImport({ draft, steps, isClear }: Batch): { text: string; flags: string[] } {
  const previews = steps.flatMap(({ preview }) => preview ?? []);
  if (!isClear) {
    const hasErrors = previews.some((preview) => preview.errors.some((error) => !isAsked(error, preview)));
    const text = hasErrors ? 'Nothing can be imported until the errors are corrected.' : 'Answer the question first.';
    return { text, flags: [] };
  }
  const parts = previews.flatMap((preview) => preview.parts);
  const { units, demand } = summaryOf(draft);
  const estimate = draft.losses && estimateFor(draft, draft.losses);
  const periods = periodCount(draft);
  const facts = [
    count(units, 'unit'),
    ...(draft.network && parts.includes('case') ? [count(draft.network.buses.length, 'bus', 'buses')] : []),
    demand === null
      ? 'no demand yet'
      : `${periods > 1 ? `${count(periods, 'period')} with a peak of` : 'demand'} ${mw(demand)}`,
    ...(estimate ? [`an estimated loss of ${estimateText(estimate)}`] : []),
  ];
  const problems = [...thousandsNotices(draft), ...validate(draft).problems].filter(({ path }) =>
    parts.some((part) => part === 'case' || part === path[0]),
  );
  const lines = [
    ...(parts.some((part) => part !== 'losses') ? missingForecasts(draft) : []),
    ...problemLines(draft, problems, labelled),
  ];
  const more = lines.length > MAX_FLAGS ? [`… and ${lines.length - MAX_FLAGS} more.`] : [];
  const change = previews.length === 1 ? previews[0].demand?.change : undefined;
  return { text: change ?? `This gives ${facts.join(', ')}.`, flags: [...lines.slice(0, MAX_FLAGS), ...more] };
}
