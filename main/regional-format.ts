// The operating system's regional format, which is also what a spreadsheet reads pasted numbers by.
import type { DecimalMark } from '../core/numbers';

/** `systemLocale` is Electron's. On Linux that is of the language, and numbers have a variable of their own. */
export function decimalMarkFor(
  systemLocale: string,
  { platform, env }: Pick<NodeJS.Process, 'platform' | 'env'>,
): DecimalMark {
  const posix = platform === 'linux' ? [env.LC_ALL, env.LC_NUMERIC, env.LANG].find(Boolean) : undefined;
  // macOS gives a region that differs from the language's as in "en-US@rg=brzzzz".
  const [, language = 'en', rest = ''] = /^([a-z]{2,3})(?![a-z])(.*)$/i.exec(posix ?? systemLocale) ?? [];
  const region = (/rg[=-]([a-z]{2})/i.exec(rest) ?? /^(?:[-_][a-z]{4})?[-_]([a-z]{2})(?![a-z])/i.exec(rest))?.[1];
  const own = region ? `${language}-${region}` : language;
  const locale =
    region && platform === 'darwin' && !hasOwnFormat(own) ? new Intl.Locale(`und-${region}`).maximize() : own;
  return new Intl.NumberFormat(locale.toString(), { numberingSystem: 'latn' }).format(0.5).includes(',') ? ',' : '.';
}

/** English in Brazil has none, and macOS then writes numbers as the region does. */
const hasOwnFormat = (locale: string) => new Intl.NumberFormat(locale).resolvedOptions().locale === locale;
