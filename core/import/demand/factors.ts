// What turns the numbers of a column into the measure of their series.
import type { DraftFuel } from '../../model/fuel-edits';
import type { Draft } from '../../model/scenario';
import { quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { isMeasure, plainHeading, powerIn, titleOf, type Heading } from '../sheet';
import { priceFor } from '../units/burns';
import { fuelMeasureIn, isFuelMeasure } from '../units/heat';
import { CURRENCY, isWeather } from './headings';
import { rowsOf } from './kinds';
import type { Layout } from './layout';
import { maximumOf } from './shares';
import type { Target } from './unit-series';

/** As in "10MW", or Japan's 万kW. */
function tensIn({ unit }: Heading): number {
  return unit.startsWith('万') ? 1e4 : Number(/^100?(?=[kmg]wh?$)/.exec(unit)?.[0] ?? 1);
}

/** Into MW: from kW or GW, or from energy in a period. */
export function powerFactor(layout: Layout, target: Target, column: number, minutes: number, reading: Reading): number {
  const { sheet, headings, rows } = layout;
  const heading = { ...headings[column], unit: headings[column].unit || powerIn(titleOf(sheet, rows[0])) };
  // Beside a unit's name, "100 MW" is its size.
  const tens = maximumOf(target) === undefined ? tensIn(heading) : 1;
  const own = tens * (/[kmg]wh$/.test(heading.unit) ? 60 / minutes : 1);
  const { multiple, size, isPercent, error, remark } = measureOf(heading, own !== 1);
  const other = isWeather(heading) ? 'is the weather, and not power' : isPercent ? 'is a percentage' : undefined;
  if (error ?? other)
    reading.errors.push({ part: 'demand', text: error ?? `${quoted(heading.text)} ${other}. Give it in MW.` });
  else if (remark) reading.notes.push(remark);
  const factor = multiple * size * own;
  if (factor !== 1) reading.notes.push('The values were turned into MW.');
  return factor;
}

/** Rows with names may give the measure of their prices in a cell of its own. */
function priceHeading(layout: Layout, { columns: [column], groups }: Target): Heading {
  const cells = groups ? layout.sheet.rows[rowsOf(layout, groups[0])[0]] : [];
  const measure = cells.find((cell) => cell.includes('/') && (isMeasure(cell) || CURRENCY.test(cell.toLowerCase())));
  return measure ? plainHeading(`Price (${measure})`) : layout.headings[column];
}

function fuelFactor({ name, unit }: DraftFuel, heading: Heading, reading: Reading): number {
  const per = /\/(.+)$/.exec(heading.unit)?.[1];
  if (!per || per === 'fuel' || !unit || plainHeading(`Price ($/${unit})`).unit === `$/${per}`) return 1;
  const measure = fuelMeasureIn(heading);
  if (!measure || !isFuelMeasure(unit)) {
    const text = `${name} is measured in ${unit}, which ${quoted(heading.text)} cannot be turned into. Give its price for that.`;
    reading.errors.push({ part: 'demand', text });
  } else if (measure !== unit)
    reading.notes.push(`The prices of ${name} were turned from those for a ${measure} to those for a ${unit}.`);
  return priceFor({ unit }, 1, measure);
}

/** From cents, per kWh, or per another measure of heat than the fuel's own. */
export function priceFactor({ fuels }: Draft, layout: Layout, target: Target, reading: Reading): number {
  const heading = priceHeading(layout, target);
  const { multiple, size } = measureOf(heading);
  const fuel = fuels?.find((each) => each === target.series.owner);
  return fuel ? multiple * fuelFactor(fuel, heading, reading) : multiple / size;
}
