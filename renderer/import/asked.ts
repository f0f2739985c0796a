// Some errors only ask for a choice. They are shown at its control, as questions.
import type { Preview } from '../../core/import';
import type { ImportError } from '../../core/import/reading';

export function isAsked({ choice, row }: ImportError, { demand }: Preview): boolean {
  if (!demand || row !== undefined) return false;
  if (choice === 'demandColumns') return demand.columns.length > 1 && demand.chosen.length === 0;
  if (choice === 'from' || choice === 'to') return demand.span !== undefined && demand.span[0] !== demand.span[1];
  return (choice === 'firstPeriod' || choice === 'lastPeriod') && demand.numbers !== undefined && !demand.span;
}
