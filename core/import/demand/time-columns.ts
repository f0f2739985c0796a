// Signs that a row or a column says when: its heading, or numbers that count.

export const CLOCK_NAME = /^(time( of day)?|(start|end)( time)?|clock|horario|inicio|fim)$/;
export const HOUR_NAME =
  /^(hours?( ?(ending|beginning|of day))?|horas?|hr|h|he|t|tempo|period|periodo|interval|intervalo)$/;

/** Whole numbers that nearly always go up by one, as hours do even when the clocks change or a day ends. */
export function countsPeriods(cells: string[]): boolean {
  const numbers = cells.filter((cell) => /^\d{1,4}$/.test(cell)).map(Number);
  const steps = numbers.slice(1).filter((number, k) => number === numbers[k] + 1).length;
  return numbers.length > 1 && numbers[0] <= 24 && steps >= 0.8 * (cells.length - 1);
}
