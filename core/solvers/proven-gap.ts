import { relativeGap, type Result } from '../model/result';

/** For a search with on and off decisions that ended short of a proof: the share by which it may be above the optimum. */
export const provenGap = (result: Result): number | undefined =>
  result.status === 'feasible' && result.lagrange?.engine === 'highs' ? (relativeGap(result) ?? undefined) : undefined;
