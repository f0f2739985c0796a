// Cells that say what a unit loses, where an availability says what it has.
import { parsePercent } from '../../formats/number';
import type { DraftUnit } from '../../model/scenario';
import { quoted } from '../../text';
import { measureOf } from '../measure';
import type { Reading } from '../reading';
import { bareNumber, folded, isBlank, type Heading } from '../sheet';
import { isOnIn } from '../units/words';

/** Yes or no to whatever the heading asks. Words such as "offline" mean the same under any heading. */
export const isAnswer = (cell: string): boolean =>
  /^([01]([.,]0*)?|y|yes|true|s|sim|verdadeiro|n|no|false|nao|falso)$/.test(folded(cell));

/** Under a heading such as "On outage". Undefined if the cell is neither yes nor no. */
export function isOutIn(cell: string): boolean | undefined {
  if (isBlank(cell)) return false;
  const isOn = isOnIn(cell);
  return isOn === undefined || isAnswer(cell) ? isOn : !isOn;
}

/** The series that holds a unit's limit when it is partly out. Any other unit's capacity is its forecast. */
export const limitFieldOf = (unit: DraftUnit): 'capacity' | 'derating' =>
  (unit.kind ?? 'thermal') === 'thermal' && unit.derating === undefined ? 'capacity' : 'derating';

export const lostOrLeft = ({ text }: Heading): string =>
  `Does ${quoted(text)} give what a unit loses, or what it can still give?`;

/** A derating in MW is what is left, unless it is small throughout and at times 0. One in shares may be either. */
export function deratesBy(unit: DraftUnit, heading: Heading, cells: string[], reading: Reading): boolean {
  if (/derated (to|by)/.test(heading.name)) return heading.name.includes('derated by');
  const given = cells.filter((cell) => !isBlank(cell));
  const numbers = given.map((cell) => parsePercent(cell, undefined) ?? Number(bareNumber(cell).replace(',', '.')));
  const { isPercent, isPerUnit } = measureOf(heading);
  const inPercent = isPercent || given.some((cell) => cell.includes('%'));
  const inShares = isPerUnit || (!heading.unit && numbers.some(Boolean) && numbers.every((number) => number <= 1));
  const whole = inPercent ? 100 : inShares ? 1 : Number(unit.pMax);
  const isSmall = numbers.includes(0) && numbers.every((number) => number <= whole / 2);
  if (given.length === 0 || !(inPercent || inShares || (isSmall && given.length === cells.length))) return false;

  const isLarge = numbers.includes(whole) && numbers.every((number) => number >= whole / 2);
  const answer = isLarge ? 'left' : isSmall && (inPercent || inShares) ? 'lost' : undefined;
  const because = `${quoted(heading.text)} was taken for the share that is ${answer}.`;
  return reading.settle('deratings', lostOrLeft(heading), answer && { answer, because }) === 'lost';
}
