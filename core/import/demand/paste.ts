// A table pasted into the Demand grid, where it can be taken without a preview.
import { copyOf, periodCount, type Draft } from '../../model/scenario';
import { delimitedSheet } from '../delimited';
import { Reading, type Choices } from '../reading';
import { importDemand } from '.';

/** Undefined if the table would give the periods, or leaves an error, a question or an assumption to show first. */
export function pasteTable(
  before: Draft,
  text: string,
  selection: Choices['selection'],
): { draft: Draft; change: string } | undefined {
  if (periodCount(before) === 1) return undefined;
  const draft = copyOf(before);
  const reading = new Reading({ selection });
  const { change } = importDemand(draft, delimitedSheet(text), reading);
  return change && reading.isClear && reading.notices.length === 0 ? { draft, change } : undefined;
}
