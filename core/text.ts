// Numbers and lists as every message and screen spells them.

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, least: number, most: number, signDisplay: 'auto' | 'exceptZero' = 'auto'): string {
  const key = `${least}/${most}/${signDisplay}`;
  const formatter =
    formats.get(key) ??
    new Intl.NumberFormat('en-US', { minimumFractionDigits: least, maximumFractionDigits: most, signDisplay });
  formats.set(key, formatter);
  // What rounds to zero has no sign.
  return formatter.format(Math.abs(value) < 0.5 * 10 ** -most ? 0 : value);
}

const isKnown = (value: number | null | undefined): value is number => Number.isFinite(value);

/** 1599.984 → "1,599.98". A missing value is a dash. */
export function fixed(value: number | null | undefined, decimals: number): string {
  return isKnown(value) ? format(value, decimals, decimals) : '–';
}

export function signed(value: number | null | undefined, decimals: number): string {
  return isKnown(value) ? format(value, decimals, decimals, 'exceptZero') : '–';
}

/** "$3,194,277", "-€12.50", or with a currency's letters "BRL 40.00". */
export function money(value: number | null | undefined, currency: string, decimals: number): string {
  if (!isKnown(value)) return '–';
  const sign = value <= -0.5 * 10 ** -decimals ? '-' : '';
  return `${sign}${currency}${/\p{L}$/u.test(currency) ? ' ' : ''}${fixed(Math.abs(value), decimals)}`;
}

/** Up to two decimals, or as many as it takes for a small value not to read as zero. */
export function brief(value: number): string {
  const zeros = value === 0 ? 0 : Math.ceil(-Math.log10(Math.abs(value)));
  return format(value, 0, Math.min(9, Math.max(2, zeros + 1)));
}

/** Six significant digits, for a quantity such as emission, whose size is not known beforehand. */
export const precise = (value: number): string => format(value, 0, decimalsOf(value));

export const decimalsOf = (value: number): number =>
  value === 0 ? 2 : Math.min(12, Math.max(2, 5 - Math.floor(Math.log10(Math.abs(value)))));

export const mw = (value: number): string => `${brief(value)} MW`;

export const mwh = (value: number): string => `${brief(value)} MWh`;

export const percent = (fraction: number): string => `${brief(100 * fraction)}%`;

/** A gap, rounded up to a hundredth of a percent, so that it stays true. */
export const gapText = (gap: number): string => `${brief(Math.max(1, Math.ceil(1e4 * gap)) / 100)}%`;

export function duration(ms: number): string {
  if (ms < 10) return `${fixed(ms, 1)} ms`;
  return ms < 1000 ? `${fixed(ms, 0)} ms` : `${fixed(ms / 1000, 2)} s`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${fixed(amount, 0)} ${amount === 1 ? noun : plural}`;
}

/** "G1, G2 and G3", cut to "G1, G2 and 5 more" past `most` items. */
export function listed(items: readonly string[], conjunction = 'and', most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;

export function timeLeft(ms: number | null): string {
  if (ms === null) return 'time left not known yet';
  return `about ${ms < 90_000 ? `${Math.ceil(ms / 1000)} s` : `${Math.round(ms / 60_000)} min`} left`;
}

/** Cut in the middle, since long names tend to differ at their ends. */
export function shortened(name: string, most: number): string {
  const letters = [...name];
  if (letters.length <= most) return name;
  const head = Math.floor((most - 1) / 2);
  return `${letters.slice(0, head).join('')}…${letters.slice(head + 1 - most).join('')}`;
}
