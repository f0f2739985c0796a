// Times that are the ends of their periods, moved back to the starts.
import { DAY_MS } from '../../model/clock';
import { midnightBefore } from '../../model/timeline';
import type { Reading } from '../reading';
import { HOUR_MS, wallOf, type Clocked } from './clocked';
import { usualStep } from './time-columns';

const ENDS = /ending|(\b|_|interval|period|hour|time)end(e|\b|_|time)|\b(fim|fin|final|termino|until|he)\b/;
const STARTS = /begin|start|inicio/;
/** Australia's market stamps each interval by its end, under these headings. */
const MARKET_ENDS = /^(settlementdate|interval_datetime)$/;

/** Some files close a day with 00:00 under that day's own date. */
function withClosingMidnights(rows: Clocked[]): Clocked[] {
  const closes = ({ clock, midnight }: Clocked, k: number) =>
    k > 0 && clock === 0 && midnight === rows[k - 1].midnight && rows[k - 1].clock >= DAY_MS - HOUR_MS;
  return rows.map((row, k) => (closes(row, k) ? { ...row, clock: DAY_MS } : row));
}

/** `name` is the heading of the times. */
export function atTheirStarts(given: Clocked[], name: string, reading: Reading): Clocked[] {
  const rows = withClosingMidnights(given);
  const walls = rows.map(wallOf).sort((a, b) => a - b);
  const [first, last, step] = [walls[0], walls[walls.length - 1], usualStep(walls) ?? HOUR_MS];
  const opensLate = first - midnightBefore(first) === step && step <= 6 * HOUR_MS;
  const has = (test: (clock: number) => boolean) => rows.some(({ clock }) => test(clock));
  const runsTo24 =
    has((clock) => clock === DAY_MS) && !has((clock) => clock === 0) && (opensLate || !has((clock) => clock > DAY_MS));
  const signs: [boolean, string][] = [
    [ENDS.test(name), 'as the heading says'],
    [runsTo24 && !STARTS.test(name), 'since they run up to 24:00'],
    [opensLate && last % DAY_MS === 0 && !STARTS.test(name), 'since they run from one step after midnight to midnight'],
    [MARKET_ENDS.test(name) && first % DAY_MS !== 0, 'as is usual under that heading'],
  ];
  const [, sign] = signs.find(([holds]) => holds) ?? [];
  const isDoubtful = opensLate && last - first >= DAY_MS / 2 && !STARTS.test(name);
  if (!sign && !isDoubtful && !reading.choices.stamps) return given;
  const answer = reading.settle(
    'stamps',
    'Are the times the starts or the ends of their periods?',
    sign
      ? { answer: 'ends', because: `Each time was taken for the end of its period, ${sign}.` }
      : {
          answer: 'starts',
          because: 'Each time was taken for the start of its period, though none is the first midnight.',
        },
  );
  return answer === 'starts' ? rows : rows.map((row) => ({ ...row, clock: row.clock - step, length: step }));
}
