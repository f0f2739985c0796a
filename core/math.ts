export type Vector = ArrayLike<number>;

/** A closed range of output, in MW. */
export type Interval = readonly [low: number, high: number];

/** In a degree. */
export const RADIANS = Math.PI / 180;

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value;
}

/** Rounds away binary noise, as in 0.1 + 0.2, without losing a digit that a person typed. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The root of a·x² + b·x + c that is nearest zero, or NaN. This form stays exact as a tends to zero. */
export function smallerRoot(a: number, b: number, c: number): number {
  if (c === 0) return 0;
  const root = Math.sqrt(b * b - 4 * a * c);
  return (-2 * c) / (b >= 0 ? b + root : b - root);
}

export const inRows = (values: Float64Array, width: number): number[][] =>
  Array.from({ length: values.length / width }, (_, row) =>
    Array.from(values.subarray(row * width, (row + 1) * width)),
  );
