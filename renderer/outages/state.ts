// What is set for a unit in one period, and the text of its cell: "off", "80", "run", "≥50", "50–80" or "=120".
import { InputError } from '../../core/errors';
import { numberError, toEntry, type DecimalMark } from '../../core/formats/number';
import { deratingIn } from '../../core/model/derating';
import { isAvailable, valueIn, type DraftUnit, type Entry } from '../../core/model/scenario';

export interface PeriodState {
  online: boolean;
  mustRun: boolean;
  /** Only where it is not the unit's own. */
  minimum?: Entry;
  derating?: Entry;
}

export function stateIn(unit: DraftUnit, period: number): PeriodState {
  const minimum = valueIn(unit.minimum, period);
  return {
    online: isAvailable(unit, period) !== false,
    mustRun: valueIn(unit.commitment?.mustRun, period) === true,
    minimum: minimum === unit.pMin ? undefined : minimum,
    derating: deratingIn(unit, period),
  };
}

/** The lowest of the maximum, the forecast and the derating that are numbers. */
export function ceilingIn(unit: DraftUnit, period: number): number {
  const limits = [unit.pMax, valueIn(unit.capacity, period), deratingIn(unit, period)];
  return Math.min(...limits.filter((limit) => typeof limit === 'number'));
}

/** The one output that a unit has, if its limits were set to that and it cannot be switched off. */
function fixedOutput(unit: DraftUnit, period: number): number | undefined {
  const { mustRun, minimum, derating } = stateIn(unit, period);
  const isSet = unit.commitment ? mustRun && (minimum ?? derating) !== undefined : minimum !== undefined;
  const ceiling = ceilingIn(unit, period);
  return isSet && (minimum ?? unit.pMin) === ceiling ? ceiling : undefined;
}

/** A derating by itself is a number. */
export function availability(unit: DraftUnit, period: number): Entry {
  const { online, mustRun, minimum, derating } = stateIn(unit, period);
  if (!online) return 'off';
  const fixed = fixedOutput(unit, period);
  if (fixed !== undefined) return `=${fixed}`;
  const limits =
    minimum === undefined ? (derating ?? '') : derating === undefined ? `≥${minimum}` : `${minimum}–${derating}`;
  return mustRun ? `run ${limits}`.trim() : limits;
}

const OFF = /^(off|offline|out|no|x|false)$/i;
const ON = /^(on|online|yes|true)$/i;
const RUN = /^(must[ -]?run|must|run|mr)(?![a-z])\s*/i;

function megawatts(text: string, mark?: DecimalMark): number {
  const entry = toEntry(text.trim(), mark) ?? '';
  if (typeof entry === 'number') return entry;
  const problem = entry === '' ? 'A number is missing.' : numberError(entry);
  throw new InputError(`Nothing was changed: ${problem} For an outage, type off.`);
}

/** The numbers in a cell's text, as they are written. */
export const numbersIn = (text: string): string[] => text.match(/\d[\d.,]*/g) ?? [];

/** Text changes only what it speaks of, so a number leaves an offline unit offline. A blank clears everything. */
export function stateAfter(text: string, unit: DraftUnit, period: number, mark?: DecimalMark): PeriodState {
  const state = stateIn(unit, period);
  if (text === '') return { online: true, mustRun: false };
  if (OFF.test(text) || ON.test(text)) return { ...state, online: ON.test(text) };
  if (text === String(availability(unit, period))) return state;

  const limits = text.replace(RUN, '');
  if (limits !== text) state.mustRun = true;
  if (limits === '') return state;
  if (limits.startsWith('=')) {
    const output = megawatts(limits.slice(1), mark);
    return { ...state, mustRun: unit.commitment !== undefined, minimum: output, derating: output };
  }
  // One limit takes the place of both of a fixed output.
  const free = fixedOutput(unit, period) === undefined ? state : { ...state, minimum: undefined, derating: undefined };
  const [, least] = /^(?:≥|>=?)(.*)$/.exec(limits) ?? [];
  if (least !== undefined) return { ...free, minimum: megawatts(least, mark) };
  const range = /^(.*\d)\s*(?:–|-|to|\.\.)\s*(-?\d.*)$/.exec(limits);
  if (range) return { ...state, minimum: megawatts(range[1], mark), derating: megawatts(range[2], mark) };
  return { ...free, derating: megawatts(limits.replace(/^(≤|<=?)/, ''), mark) };
}
