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

type FuelColour = (typeof FUEL_COLOURS)[number];

/** The usual fuels keep their colours from one scenario to the next, and stack in this order. */
const USUAL_FUELS: [RegExp, FuelColour][] = [
  [/nuclear|uranium/i, 'fuel-4'],
  [/coal|lignite/i, 'fuel-1'],
  [/gas|^l?ng$/i, 'fuel-2'],
  [/oil|diesel/i, 'fuel-3'],
];

/** In the order of the stack. Any other fuel takes a colour that is left. */
function fuelColours(fuels: string[]): Map<string, FuelColour> {
  const colours = new Map<string, FuelColour>();
  for (const [pattern, colour] of USUAL_FUELS) {
    const fuel = fuels.find((name) => pattern.test(name) && !colours.has(name));
    if (fuel !== undefined) colours.set(fuel, colour);
  }
  const left = FUEL_COLOURS.filter((colour) => ![...colours.values()].includes(colour));
  for (const [k, name] of fuels.filter((each) => !colours.has(each)).entries())
    colours.set(name, left[k % left.length]);
  return colours;
}

/** The fuels of thermal units, and then the rest by kind, each in its kind's colour. */
export function sourcesOf({ units }: Scenario): Source[] {
  const ofKind = (wanted: Unit['kind']) => units.filter(({ kind = 'thermal' }) => kind === wanted);
  const colours = new Map<string, FuelColour | (typeof UNIT_KINDS)[number]>(
    fuelColours([...new Set(ofKind('thermal').flatMap(({ fuel }) => fuel || []))]),
  );
  for (const kind of UNIT_KINDS)
    for (const name of ofKind(kind).map(sourceOf)) if (!colours.has(name)) colours.set(name, kind);
  return [...colours].map(([name, colour]) => ({
    name,
    colour: palette.value[colour],
    units: [...units.keys()].filter((i) => sourceOf(units[i]) === name),
  }));
}
