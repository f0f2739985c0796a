// An import's notices and errors as they are shown: the weightiest first, and like ones in one line.
import { groupedBy, likewiseFor, likewiseIn, wordingOf } from '../model/alike';
import { isRenewable, periodCount, type Draft } from '../model/scenario';
import { count, listed } from '../text';
import { MAX_ERRORS, placed, type ImportError, type Notice } from './reading';

export const RANKS = ['lost', 'assumed', 'routine'] as const;

/** The others are named by their rows, or else by what they quote. */
function likeNotices([first, ...others]: Notice[]): Notice {
  const namesBy = (pattern: RegExp) => {
    const nameIn = ({ text }: Notice) => pattern.exec(text)?.[1] ?? [];
    return [...new Set(others.flatMap(nameIn))].filter((name) => name !== nameIn(first));
  };
  const [rows, quotes] = [namesBy(/\brow (\d+)/i), namesBy(/("[^"]*")/)];
  const rest =
    rows.length > 0
      ? likewiseFor(rows, String, 'row')
      : quotes.length > 0
        ? ` Likewise for ${listed(quotes, 'and', 4)}.`
        : likewiseIn(others.length);
  return { ...first, text: first.text + rest };
}

export function noticeLines(notices: Notice[]): Notice[] {
  const ranked = RANKS.flatMap((rank) => notices.filter((notice) => notice.rank === rank));
  return groupedBy(ranked, ({ rank, text }) => `${rank} ${wordingOf(text)}`).map(likeNotices);
}

/** Each has the place of its first error, and a text that says that place. */
export function errorLines(errors: ImportError[]): ImportError[] {
  const groups = groupedBy(errors, ({ part, column, text }) => `${part} ${column} ${wordingOf(text)}`);
  const lines = groups.map(([first, ...others]) => {
    const rows = others.flatMap(({ row }) => (row === undefined ? [] : row + 1));
    const rest = rows.length > 0 ? likewiseFor(rows, String, 'row') : likewiseIn(others.length);
    return { ...first, text: placed(first) + rest };
  });
  return errors.length < MAX_ERRORS ? lines : [...lines, { text: `These are the first ${MAX_ERRORS} errors.` }];
}

/** Without a forecast, the sun shines all night. */
export function missingForecasts(draft: Draft): string[] {
  const lacking = draft.units.filter(
    (unit) => isRenewable(unit) && unit.capacity === undefined && unit.online !== false,
  );
  if (lacking.length === 0 || periodCount(draft) === 1) return [];
  const names = listed(
    lacking.map(({ name }) => name),
    'and',
    4,
  );
  const subject = count(lacking.length, 'wind or solar unit has', 'wind or solar units have');
  return [`${subject} no forecast, and so can give full output in every period: ${names}.`];
}
