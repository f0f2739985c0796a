// Fields of the scenario format that the solvers cannot honour. Each is refused by name rather than ignored.
import { error, type Problem } from '../model/problem';
import { periodCount, type Scenario } from '../model/scenario';

export function unsupportedFields(scenario: Scenario): Problem[] {
  const { reserve = 0, emissionPrice = 0, emissionCap } = scenario;
  const refused = (field: string, what: string) =>
    error([field], `This version cannot solve with ${what}. Remove the field.`);
  return [
    periodCount(scenario) > 1 &&
      error(
        ['demand'],
        `This version solves one period, and the list has ${periodCount(scenario)}. Give a single demand.`,
      ),
    [reserve].flat().some((held) => held > 0) && refused('reserve', 'spinning reserve'),
    emissionPrice > 0 && refused('emissionPrice', 'a price on emission'),
    emissionCap !== undefined && refused('emissionCap', 'an emission cap'),
  ].filter((problem) => problem !== false);
}
