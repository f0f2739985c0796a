// A cancelled solver whose process had to be killed.
import type { Result } from '../model/result';

export const CANCELLED_EARLY = 'Cancelled before there was a result.';

/** The last result that it sent out, which was worded for a crash. */
export function asCancelled({ lagrange, pso, messages, ...result }: Result): Result {
  const cancelled = <Details extends { stoppedBy: string }>(details: Details) =>
    details.stoppedBy === 'interrupted' ? { ...details, stoppedBy: 'cancelled' as const } : details;
  return {
    ...result,
    ...(lagrange && { lagrange: cancelled(lagrange) }),
    ...(pso && { pso: cancelled(pso) }),
    messages: messages.map(({ kind, text }) => ({ kind, text: text.replace('was interrupted', 'was cancelled') })),
  };
}
