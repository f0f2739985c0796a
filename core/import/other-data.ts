// The question about what a file has, a scenario will not, and the answer could depend on.
import { listed } from '../text';
import type { Reading } from './reading';

const MAX_LISTED = 20;

/** Each item is a phrase. A file asks once, so give all of its items together. */
export function askToLeaveOut(reading: Reading, items: string[], remedy = ''): void {
  if (items.length === 0) return;
  const all = listed(items, 'and', MAX_LISTED);
  reading.settle('otherData', `This could change the answer, and cannot be imported: ${all}. ${remedy}`.trim());
  reading.omissions.push(`Left out, though it could change the answer: ${all}.`);
}
