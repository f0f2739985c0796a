// The shape of a network's buses and branches, one by one: an edit then has only its own to parse again, and a network
// too large for `parsed` to examine whole still gets an error at each cell.
import { BRANCH_FIELDS, BUS_FIELDS } from '../fields/network';
import { numberSchema, schemaOf } from '../fields/values';
import { valueAt, type Problem } from '../problem';
import type { BusNetwork } from '../scenario';
import { parsed, shapeProblems } from './shape';

const SCHEMAS = { buses: schemaOf(BUS_FIELDS, numberSchema), branches: schemaOf(BRANCH_FIELDS, numberSchema) };
/** A list is examined no further once it has this many errors. */
const MAX_ERRORS = 1000;

type List = keyof typeof SCHEMAS;

export interface NetworkShape {
  /** The input with those lists emptied, for the scenario's schema. */
  rest: unknown;
  /** Complete only where there are no problems. */
  lists?: Pick<BusNetwork, List>;
  problems: Problem[];
}

/** `sound` has the buses and branches that have been parsed before, with what came of each. */
export function networkShape(input: unknown, sound?: WeakMap<object, unknown>): NetworkShape {
  const network = valueAt(input, ['network']);
  const [buses, branches] = [valueAt(network, ['buses']), valueAt(network, ['branches'])];
  const problems: Problem[] = [];
  if (!Array.isArray(buses) || !Array.isArray(branches)) return { rest: input, problems };

  function shaped(list: List, candidates: object[]) {
    const items: unknown[] = [];
    const most = problems.length + MAX_ERRORS;
    for (let index = 0; index < candidates.length && problems.length < most; index++) {
      const candidate = candidates[index];
      const known = sound?.get(candidate);
      const { data, error } = known ? { data: known } : parsed<unknown>(SCHEMAS[list], candidate);
      items.push(data);
      if (error)
        for (const problem of shapeProblems(error, SCHEMAS[list], candidate))
          problems.push({ ...problem, path: ['network', list, index, ...problem.path] });
      else if (!known) sound?.set(candidate, data);
    }
    return items;
  }

  return {
    rest: { ...(input as object), network: { ...(network as object), buses: [], branches: [] } },
    lists: { buses: shaped('buses', buses as object[]), branches: shaped('branches', branches as object[]) } as Pick<
      BusNetwork,
      List
    >,
    problems,
  };
}
