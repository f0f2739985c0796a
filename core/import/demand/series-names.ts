// The unit or fuel that a heading names, and the series that its other words ask for.
import type { Draft } from '../../model/scenario';
import { listed, quoted } from '../../text';
import type { Reading } from '../reading';
import { folded, type Heading } from '../sheet';

const OUT =
  'outages?|maintenance|unavailable|unavailability|not available|out of service|offline|lost|manutencao|indisponivel|indisponibilidade';
const OF_OUTAGE = '(?:id|no|number|code|type|rate|cost|reason|hours|duration)\\b';

const WORDS = {
  fuelPrice: 'fuel price',
  price: 'prices?|precos?',
  outage: `(?:(?:on|in|under|em|forced|planned|scheduled) )?(?:${OUT})(?: (?:capacity|status|flag))?(?! ${OF_OUTAGE})|^out$`,
  forecast: 'forecast|previsao|capacity',
  availability: 'availability|available( capacity)?|avail|disponibilidade|disponivel',
  online: 'online|status|in service',
  derating: 'derating|derated to|derated by|derate',
  minimum: 'minimum',
  mustRun: 'must run',
  planned: 'planned$',
};
export type Kind = keyof typeof WORDS;

const PATTERNS = Object.entries(WORDS).map(([kind, words]) => ({
  kind: kind as Kind,
  beside: new RegExp(`^(?<before>.+?)[ :-]+(?:${words})$|^(?:${words})[ :-]+(?:of |d[aeo] )?(?<after>.+)$`),
  within: new RegExp(`\\b(${words})\\b`),
}));

export const keyOf = (name: string): string =>
  folded(name)
    .replace(/[\s_]+/g, ' ')
    .trim();

/** The series that the heading of a column of values asks for, beside a column of names. */
export const kindIn = ({ name }: Heading): Kind | undefined =>
  PATTERNS.find(({ within }) => within.test(keyOf(name)))?.kind;

/** The indexes of the unit and of the fuel that have a name. */
export interface Named {
  unit?: number;
  fuel?: number;
  kind?: Kind;
}

export class SeriesNames {
  private readonly units: Map<string, number>;
  private readonly fuels: Map<string, number>;
  private readonly all: string[];

  constructor({ units, fuels = [] }: Draft) {
    // An exact name comes before one that differs in case or spacing.
    const indexOf = (items: { name: string }[]) =>
      new Map([keyOf, String].flatMap((spell) => items.map(({ name }, k) => [spell(name), k] as const)));
    [this.units, this.fuels] = [indexOf(units), indexOf(fuels)];
    this.all = [...units, ...fuels].map(({ name }) => name);
  }

  called(name: string): Named | undefined {
    const [unit, fuel] = [this.units, this.fuels].map((index) => index.get(name) ?? index.get(keyOf(name)));
    return name === '' || (unit ?? fuel) === undefined ? undefined : { unit, fuel };
  }

  /** The name of a unit or a fuel that stands among these words. A number by itself is no name. */
  among(words: string): string | undefined {
    const spaced = (text: string) =>
      ` ${keyOf(text)
        .replace(/[^\p{L}\d]+/gu, ' ')
        .trim()} `;
    const text = spaced(words);
    return this.all.find((name) => /\p{L}/u.test(name) && text.includes(spaced(name)));
  }

  in({ text, name }: Heading): Named | undefined {
    const whole = this.called(text) ?? this.called(name);
    if (whole) return whole;
    for (const { kind, beside } of PATTERNS) {
      const { before, after } = beside.exec(keyOf(name))?.groups ?? {};
      const named = this.called(before ?? after ?? '');
      if (named && (kind === 'fuelPrice' ? named.fuel : kind === 'price' ? 0 : named.unit) !== undefined)
        return { ...named, kind };
    }
    return undefined;
  }
}

/** Asks about the names of rows that no unit or fuel has. */
export function checkNames(given: string[], names: SeriesNames, reading: Reading): void {
  const unknown = [...new Set(given)].filter((name) => !names.called(name)).map((name) => quoted(name));
  if (unknown.length === 0) return;
  const text = `No unit is named ${listed(unknown, 'or')}`;
  if (reading.settle('unnamed', `${text}. What is to be done with those rows?`) === 'demand')
    reading.errors.push({ part: 'demand', choice: 'unnamed', text: 'Give the demand in a table of its own.' });
  else if (reading.choices.unnamed) reading.omissions.push(`${text}, so those rows were left out.`);
}
