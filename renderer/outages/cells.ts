// What a block of text does to the units' outages, deratings, must-run periods and fixed outputs.
import { decimalMarkOf, startsAsNumber } from '../../core/formats/number';
import { unguarded } from '../../core/import/sheet';
import { setDerating } from '../../core/model/derating';
import { unitField, type UnitFieldName } from '../../core/model/fields';
import { isAvailable, periodCount, type Draft, type DraftUnit } from '../../core/model/scenario';
import { seriesOf, setOnline, setSeries } from '../../core/model/series';
import { namesOf } from '../../core/model/unit-data';
import { unitFinder } from '../../core/model/unit-names';
import { count } from '../../core/text';
import { requireOneRowEach, requireRoom } from '../components/grid/blocks';
import type { Block } from '../components/grid/types';
import { numbersIn, stateAfter, stateIn, type PeriodState } from './state';

function setStates(draft: Draft, unit: DraftUnit, first: number, states: PeriodState[]): void {
  const valuesOf = <Key extends keyof PeriodState>(key: Key) => states.map((state) => state[key]);
  function set(name: UnitFieldName, key: 'minimum' | 'mustRun') {
    if (states.some((state, k) => state[key] !== stateIn(unit, first + k)[key]))
      setSeries(draft, seriesOf(unit, unitField(name)), first, valuesOf(key));
  }
  setOnline(draft, unit, first, valuesOf('online'));
  setDerating(draft, unit, first, valuesOf('derating'));
  set('minimum', 'minimum');
  if (unit.commitment) set('commitment.mustRun', 'mustRun');
}

/**
 * `order` has the unit in each row. A block of blanks takes away what each cell shows, so that the end of an outage
 * brings back what was set before it. Returns what the operator should know of the change.
 */
export function writeAvailability(
  draft: Draft,
  { row, column, cells: block }: Block,
  order = [...draft.units.keys()],
): string | undefined {
  // Rows that start with the names of units go to those units.
  const names = block.map(([name]) => name);
  const named = names.map(unitFinder(draft.units)).filter((index) => index !== undefined);
  const isNamed =
    named.length === block.length && block.every(([name, ...rest]) => rest.length > 0 && !startsAsNumber(name));
  if (isNamed) requireOneRowEach(names, named);
  const cells = isNamed ? block.map((line) => line.slice(1)) : block;
  const targets = isNamed ? named : order.slice(row);
  requireRoom(cells, { rows: targets.length, columns: periodCount(draft) - column });
  const mark = decimalMarkOf(cells.flat().flatMap(numbersIn));
  const isClearing = cells.flat().every((text) => text === '');
  let offline = 0;
  const uncommitted: DraftUnit[] = [];
  for (const [k, texts] of cells.entries()) {
    const unit = draft.units[targets[k]];
    const states = texts.map((text, t) => {
      const endsOutage = isClearing && !isAvailable(unit, column + t);
      return stateAfter(endsOutage ? 'on' : unguarded(text.trim()), unit, column + t, mark);
    });
    setStates(draft, unit, column, states);
    offline += states.filter(({ online }, t) => !online && /\d|run|must|mr/i.test(texts[t])).length;
    if (!unit.commitment && states.some(({ mustRun }) => mustRun)) uncommitted.push(unit);
  }
  const notes = [
    offline > 0 && `Still offline: ${count(offline, 'cell')}. Type on there to run the unit as you have set it.`,
    uncommitted.length > 0 &&
      `Must-run changes nothing for ${namesOf(uncommitted)}: a unit without commitment runs whenever it is online.`,
  ];
  return notes.filter(Boolean).join(' ') || undefined;
}
