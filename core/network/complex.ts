export type Complex = readonly [re: number, im: number];

export const ZERO: Complex = [0, 0];

export const plus = ([a, b]: Complex, [c, d]: Complex): Complex => [a + c, b + d];
export const minus = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];
export const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
export const scaled = ([a, b]: Complex, factor: number): Complex => [a * factor, b * factor];
export const conjugate = ([a, b]: Complex): Complex => [a, -b];
export const over = (top: Complex, [c, d]: Complex): Complex => scaled(times(top, [c, -d]), 1 / (c * c + d * d));
export const polar = (size: number, radians: number): Complex => [size * Math.cos(radians), size * Math.sin(radians)];
