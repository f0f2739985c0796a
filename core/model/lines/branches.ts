// A network's branches and buses: what they are called, and which limits hold on them.
import type { Branch, Bus, Draft, DraftBranch } from '../scenario';

export const enforcesLines = ({ lineLimits = 'none' }: Pick<Draft, 'lineLimits'>): boolean => lineLimits !== 'none';

export const isInService = ({ online = true }: DraftBranch): boolean => online;

/** MW either way, with every branch in service or after the loss of another. Infinite where there is none. */
export const limitOf = ({ limit = Infinity, emergencyLimit = limit }: Branch, isAfterOutage = false): number =>
  isAfterOutage ? emergencyLimit : limit;

/** A flow as a share of its limit. Null for a branch that has none, or is out of service. */
export function loadingOf(branch: Branch, flow: number, isAfterOutage = false): number | null {
  const limit = limitOf(branch, isAfterOutage);
  return limit < Infinity && isInService(branch) ? Math.abs(flow) / limit : null;
}

export interface BranchName {
  /** For a table: its name, or "4–5", or for a second circuit "4–5 #2". No two branches have the same. */
  label: string;
  /** For a sentence: "the branch from bus 4 to 5", or with a name "North (bus 4 to 5)". */
  phrase: string;
}

export function branchNames(branches: DraftBranch[]): BranchName[] {
  const seen = new Map<string, number>();
  return branches.map(({ name = '', from, to }) => {
    const own = name.trim();
    const stem = own || `${from}–${to}`;
    const circuit = (seen.get(stem) ?? 0) + 1;
    seen.set(stem, circuit);
    const [mark, ends] = [circuit > 1 ? ` #${circuit}` : '', `bus ${from} to ${to}`];
    return {
      label: stem + mark,
      phrase: own ? `${own}${mark} (${ends})` : `${circuit > 1 ? `circuit ${circuit}` : 'the branch'} from ${ends}`,
    };
  });
}

/** "4", or with a name "4 Riverside". */
export const busLabel = ({ id, name = '' }: Pick<Bus, 'id' | 'name'>): string => `${id} ${name}`.trim();
