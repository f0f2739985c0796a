// The order and the colours of a scenario's fuels and kinds of unit, the same in every chart.
import { UNIT_KINDS, type Scenario, type Unit } from '../../core/model/scenario';
import { sourceOf } from '../../core/report/accounts';
import { FUEL_COLOURS, palette } from '../components/charts/palette';

export interface Source {
  name: string;
  colour: string;
  /** Their places in the scenario. */
  units: number[];
}

const kindOf = ({ kind = 'thermal' }: Unit) => kind;

/** By kind, and then as the fuels and the units are listed. A thermal unit takes its fuel's colour, and any other its kind's. */
export function sourcesOf({ units, fuels = [] }: Scenario): Source[] {
  const names = [...new Set([...fuels.map(({ name }) => name), ...units.map(sourceOf)])];
  const groups = names
    .map((name) => ({ name, units: [...units.keys()].filter((i) => sourceOf(units[i]) === name) }))
    .filter((group) => group.units.length > 0);
  let fuelled = 0;
  return UNIT_KINDS.flatMap((kind) =>
    groups
      .filter((group) => kindOf(units[group.units[0]]) === kind)
      .map((group) => {
        const isFuel = kind === 'thermal' && units[group.units[0]].fuel;
        return { ...group, colour: palette.value[isFuel ? FUEL_COLOURS[fuelled++ % FUEL_COLOURS.length] : kind] };
      }),
  );
}
