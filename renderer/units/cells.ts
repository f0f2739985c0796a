// What a unit's cell holds, and what text in it does to the unit.
import { InputError } from '../../core/errors';
import { toEntry, toEntryAt, type DecimalMark } from '../../core/formats/number';
import { rounded } from '../../core/math';
import { setAt, setCommitment, setKind } from '../../core/model/edits';
import type { Field } from '../../core/model/fields';
import { valueAt } from '../../core/model/problem';
import { UNIT_KINDS, type Draft, type DraftUnit, type Entry } from '../../core/model/scenario';
import { seriesOf } from '../../core/model/series';
import { count, listed, quoted } from '../../core/text';
import { onePeriod } from '../components/entries';
import { LONGEST_LABEL } from '../components/grid/types';
import { COMMITTED, FULL_LOAD } from './columns';
import { fullLoadCost } from './drawable';

export const START_COSTS = 'commitment.startCosts';

/** What stands in the columns of a curve's terms where it has another form. */
function otherForm(unit: DraftUnit, { path: [group] }: Field): string | undefined {
  const curve = group === 'cost' || group === 'heat' ? unit[group] : undefined;
  return curve?.segments ? (group === 'cost' ? 'fuels' : 'segments') : curve?.points && 'points';
}

/** The group that a column belongs to, if the unit lacks it and so has no use for the column. */
export function isWithoutGroup(unit: DraftUnit, { path: [group, member] }: Field) {
  const needsGroup = member && (group === 'commitment' || (group === 'storage' && unit.kind !== 'storage'));
  return needsGroup && !unit[group] ? group : undefined;
}

/** The text of a cell that cannot be typed in. */
export function lockedText(unit: DraftUnit, field: Field): string | undefined {
  if (isWithoutGroup(unit, field)) return '';
  const varies = field.type.series && Array.isArray(onePeriod(valueAt(unit, field.path)));
  return varies ? 'varies' : otherForm(unit, field);
}

const pairsText = (pairs: [Entry, Entry][]) => pairs.map((pair) => pair.join(': ')).join('; ');

/** "900", or with hours off "0: 900; 8: 1500". */
function startCostsText(pairs: [Entry, Entry][] = []): string {
  return pairs.length === 1 && pairs[0][0] === 0 ? String(pairs[0][1]) : pairsText(pairs);
}

/** As a cell shows them: to the cent, and as many whole pairs as it has room for. */
export function briefStartCosts({ commitment }: DraftUnit): string {
  const toCents = (entry: Entry) => (typeof entry === 'number' ? rounded(entry, 2) : entry);
  const pairs = (commitment?.startCosts ?? []).map(([hours, cost]): [Entry, Entry] => [toCents(hours), toCents(cost)]);
  const firsts = (kept: number) => `${pairsText(pairs.slice(0, kept))}; ${pairs.length - kept} more`;
  let text = startCostsText(pairs);
  for (let kept = pairs.length - 1; kept > 0 && text.length > LONGEST_LABEL; kept--) text = firsts(kept);
  return text.length > LONGEST_LABEL ? count(pairs.length, 'start cost') : text;
}

function startCostsOf(text: string, mark?: DecimalMark): Entry[][] | undefined {
  const pairs = text
    .split(/;|,\s+(?=[^,;]*:)/)
    .filter((part) => part.trim())
    .map((part) => {
      const [, hours = '0', cost = ''] = /^(?:([^:]*?)\s*h?\s*:)?(.*)$/s.exec(part.trim()) ?? [];
      return [hours, cost].map((number) => toEntry(number.trim(), mark) ?? '');
    });
  return pairs.length > 0 ? pairs : undefined;
}

/** As a cell is edited, copied and sorted. */
export function entryOf(draft: Draft, unit: DraftUnit, field: Field): Entry {
  if (field === FULL_LOAD) {
    const cost = fullLoadCost(draft, unit);
    return cost === undefined ? '' : rounded(cost, 2);
  }
  if (field.name === 'kind') return unit.kind ?? 'thermal';
  if (field.name === START_COSTS) return startCostsText(unit.commitment?.startCosts);
  const entry = lockedText(unit, field) ?? onePeriod(valueAt(unit, field.path));
  if (field.type.kind !== 'boolean' || typeof entry === 'string') return (entry ?? '') as Entry;
  return (entry ?? seriesOf(unit, field).usual) ? 'yes' : 'no';
}

export function isYes(field: Field, text: string): boolean {
  if (/^(yes|true|on|online|in service|1|sim|verdadeiro)$/i.test(text)) return true;
  if (/^(no|false|off|offline|out of service|0|não|nao|falso)$/i.test(text)) return false;
  throw new InputError(`Nothing was pasted: ${quoted(text)} is in the ${field.label} column, which takes yes or no.`);
}

function kindOf(text: string): DraftUnit['kind'] {
  const kind = UNIT_KINDS.find((each) => each === text.trim().toLowerCase());
  if (kind || text.trim() === '') return kind;
  throw new InputError(`Nothing was changed: ${quoted(text)} is not a kind. Give ${listed(UNIT_KINDS, 'or')}.`);
}

function valueFor(unit: DraftUnit, field: Field, text: string, mark?: DecimalMark): unknown {
  if (field.name === START_COSTS) return startCostsOf(text, mark);
  if (field.type.kind === 'text') return text.trim() || undefined;
  if (field.type.kind === 'number') return toEntryAt(field.path, text, mark);
  return text === '' || isYes(field, text) === seriesOf(unit, field).usual ? undefined : isYes(field, text);
}

export function writeCell(unit: DraftUnit, column: Field, text: string, mark?: DecimalMark): void {
  if (column === FULL_LOAD || (text === 'varies' && column.type.series)) return;
  if (column === COMMITTED) return setCommitment(unit, text !== '' && isYes(column, text));
  if (column.name === 'kind') return setKind(unit, kindOf(text));
  const form = otherForm(unit, column);
  if (!form) setAt(unit, column.path, valueFor(unit, column, text, mark));
  else if (text !== '' && text !== form)
    throw new InputError(
      `Nothing was pasted: the ${column.path[0]} of ${unit.name} is given by ${form}, not by these terms.`,
    );
}
