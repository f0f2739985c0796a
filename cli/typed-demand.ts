// A demand that is given in MW on the command line.
import { InputError } from '../core/errors';
import { numberError, parseNumber, readsTwoWays, startsAsNumber } from '../core/formats/number';
import type { Choices } from '../core/import/reading';
import type { Draft } from '../core/model/scenario';
import { asThousands, fleetCapacity } from '../core/model/validation/thousands';
import { mw, quoted } from '../core/text';

const MARKS = { point: '.', comma: ',' } as const;

const withoutUnit = (text: string) => text.replace(/\s*MW$/i, '');

/** As against the name of a file. */
export const isInMw = (text: string): boolean => startsAsNumber(text) && !/\p{L}{2}|[\\/]/u.test(withoutUnit(text));

export function typedDemand(text: string, { decimal }: Choices): number {
  const demand = parseNumber(withoutUnit(text), decimal && MARKS[decimal]);
  if (demand === undefined) throw new InputError(`--demand: ${numberError(withoutUnit(text))}`);
  return demand;
}

/** 1.200 has a decimal point, unless the units could give a thousand times that. */
export function requireOneReading(text: string, draft: Draft, choices: Choices): void {
  const [demand, capacity] = [typedDemand(text, choices), fleetCapacity(draft)];
  const whole = asThousands(demand, capacity);
  if (choices.decimal || !readsTwoWays(withoutUnit(text)) || whole === undefined) return;
  throw new InputError(
    `--demand: ${quoted(text)} may be ${whole} or ${demand}, which is far below the ${mw(capacity)} that the units can give. Type ${whole} or ${demand}, or settle it with --decimal point|comma.`,
  );
}
