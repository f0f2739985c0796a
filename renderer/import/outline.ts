import { summaryOf } from '../../core/bridge/records';
import type { Preview } from '../../core/import';
import { estimateFor, estimateText } from '../../core/model/losses';
import { describe, labelled } from '../../core/model/problem';
import { periodCount } from '../../core/model/scenario';
import { validate } from '../../core/model/validation';
import { count, mw } from '../../core/text';

const MAX_FLAGS = 8;

/** What an import would leave, in a line, and what would then be odd or wrong about the parts that it brings. */
export function outlineOfImport({ draft, parts, isClear, errors, demand: table }: Preview): {
  text: string;
  flags: string[];
} {
  if (!isClear)
    return {
      text:
        errors.length > 0 ? 'Nothing can be imported until the errors are corrected.' : 'Answer the question first.',
      flags: [],
    };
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
  const problems = validate(draft).problems.filter(({ path }) =>
    parts.some((part) => part === 'case' || part === path[0]),
  );
  const flags = problems.slice(0, MAX_FLAGS).map((problem) => describe(draft, problem, labelled));
  const more = problems.length > MAX_FLAGS ? [`… and ${problems.length - MAX_FLAGS} more.`] : [];
  return { text: table?.change ?? `This gives ${facts.join(', ')}.`, flags: [...flags, ...more] };
}
