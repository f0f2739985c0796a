// Whether a run's repeat can be expected to give its result.
import type { Interruption, Results } from '../model/result';

interface Run {
  id: number;
  results: Results;
}

const ENDINGS: Record<Interruption, string> = {
  'time-limit': 'was cut short by the time limit',
  cancelled: 'was cancelled',
  interrupted: 'was interrupted',
};

function endingOf({ results }: Run): string | undefined {
  const stops = Object.values(results).map(({ lagrange, pso }) => (lagrange ?? pso)?.stoppedBy);
  return Object.entries(ENDINGS).find(([stop]) => stops.some((each) => each === stop))?.[1];
}

/** The same inputs and seed give the same result only where both searches ran to their end. */
export function repeatWarning(original: Run, repeat: Run): string | undefined {
  const [before, after] = [original, repeat].map(endingOf);
  const why = 'Where such a search ends depends on the clock, not on the seed alone.';
  if (before) return `Run ${original.id} ${before}, so this repeat of it may give another result. ${why}`;
  return after && `This repeat ${after}, so its result may differ from that of run ${original.id}. ${why}`;
}
