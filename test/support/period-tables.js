export const range = (length, first = 0) => Array.from({ length }, (_, k) => first + k);

export const two = (number) => String(number).padStart(2, '0');

/** 90 as 01:30. */
export const clock = (minutes) => `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;

/** A heading and its rows, each a text or a list of cells. */
export const table = (heading, rows) => [heading, ...rows].join('\n');

/** The loads 500, 501 and so on, each after its time. */
export const loadsAt = (heading, times) =>
  table(
    heading,
    times.map((time, k) => `${time},${500 + k}`),
  );
