import { relativeGap, type Result } from '../model/result';

/** For a solve that ended at the gap that was asked for, short of a proof: how far above the optimum it may be. */
export const provenGap = (result: Result): number | undefined =>
  result.status === 'feasible' && result.lagrange?.stoppedBy === 'gap' ? (relativeGap(result) ?? undefined) : undefined;
