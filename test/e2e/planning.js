// What the tests of planning a day share.
import { loadCase } from '../support/cases.js';
import { forecastsFor, regionalLoad } from '../support/year-tables.js';

const hours = (valueAt) => Array.from({ length: 24 }, (_, hour) => valueAt(hour));

/** Base serves all that the wind leaves, so it ends the day at 300 + 23 − 40 MW. The solar farm has no forecast. */
export const FLEET_DAY = {
  format: 'dispatch-scenario',
  version: 2,
  name: 'Island',
  start: '2020-07-14T00:00:00+01:00',
  timeZone: 'Europe/Lisbon',
  demand: hours((hour) => 300 + hour),
  fuels: [{ name: 'Gas', unit: 'MMBtu', price: 4 }],
  units: [
    { name: 'Base', pMin: 50, pMax: 500, cost: { linear: 10 }, commitment: { initialHours: 5 } },
    { name: 'Peaker', pMin: 10, pMax: 600, fuel: 'Gas', heat: { linear: 10 }, commitment: { initialHours: -2 } },
    { name: 'Wind', kind: 'wind', pMin: 0, pMax: 100, cost: {}, capacity: 40 },
    { name: 'Sun', kind: 'solar', pMin: 0, pMax: 60, cost: { linear: 20 } },
  ],
  settings: { methods: 'lagrange' },
};

/** In July the demand peaks at 600 MW at 15:00, and the wind gives 20 MW. */
export const yearFiles = () => ({
  'load.csv': regionalLoad(),
  'wind.csv': forecastsFor('Name,Fuel,PMax MW\nWind,Wind,100'),
});

/** The utility's day, eleven times over. */
export function largeDay() {
  const day = loadCase('utility-day');
  const units = Array.from({ length: 11 }, (_, k) =>
    day.units.map((unit, i) => ({
      ...unit,
      name: `${unit.name} at site ${k + 1}`,
      ...(i === k && k < 8 && { online: hours((hour) => hour < k || hour > 12) }),
      ...(unit.kind === 'solar' && k < 6 && { capacity: undefined }),
    })),
  );
  return { ...day, name: 'A large system', demand: day.demand.map((mw) => 11 * mw), units: units.flat() };
}

export const cellWith = (desk, text) => desk.page.getByRole('gridcell').getByText(text, { exact: true });

export async function openDay(desk, name) {
  const line = desk.page.getByRole('navigation').getByRole('button', { name });
  await line.click();
  await line.and(desk.page.locator('[aria-current=true]')).waitFor();
}
