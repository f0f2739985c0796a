// The schedule in a result that was written as JSON.
import { z } from 'zod';
import { InputError } from '../errors';
import { checkSolution } from '../model/check';
import { valueAt } from '../model/problem';
import { periodCount, type Scenario } from '../model/scenario';
import { METHODS } from '../model/settings';
import type { Solution } from '../model/solution';
import { count } from '../text';
import { parseJson } from './json';

const periodsSchema = z.array(
  z.object({
    outputs: z.array(z.number()),
    on: z.array(z.boolean()).optional(),
    shortfall: z.number().min(0).optional(),
    reserveShortfall: z.number().min(0).optional(),
  }),
);

/** Of both methods' results, the exact one counts if it has a schedule. It must pass the scenario's check. */
export function readResultFile(text: string, scenario: Scenario): Solution {
  const file = parseJson(text);
  const all = [[], ...METHODS.map((method) => [method])].map(
    (path) => periodsSchema.safeParse(valueAt(file, [...path, 'periods'])).data,
  );
  if (!all.some(Boolean)) throw new InputError('This is not a result. Give the file that solve --json prints.');
  const solution = all.find((periods) => periods?.length);
  if (!solution) throw new InputError('The result has no schedule to start from.');
  const [units, periods] = [scenario.units.length, periodCount(scenario)];
  if (
    solution.length !== periods ||
    solution.some(({ outputs, on = outputs }) => outputs.length !== units || on.length !== units)
  )
    throw new InputError(
      `The result has ${count(solution[0].outputs.length, 'unit')} and ${count(solution.length, 'period')}, and the scenario ${units} and ${periods}. Give the scenario that was solved.`,
    );
  const [violation] = checkSolution(scenario, solution).violations;
  if (violation)
    throw new InputError(
      `The result is no schedule of this scenario. ${violation.text} Give the scenario that was solved.`,
    );
  return solution;
}
