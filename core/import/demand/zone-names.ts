// Time zones by their abbreviations, such as EDT.

/** Hours east of UTC. IST is left out, since it is Indian, Irish and Israeli. */
const ZONES = new Map(
  Object.entries({
    ...{
      utc: 0,
      gmt: 0,
      wet: 0,
      west: 1,
      bst: 1,
      cet: 1,
      cest: 2,
      mez: 1,
      mesz: 2,
      eet: 2,
      eest: 3,
      brt: -3,
      brst: -2,
    },
    ...{ adt: -3, ast: -4, edt: -4, est: -5, cdt: -5, cst: -6, mdt: -6, mst: -7, pdt: -7, pst: -8 },
    ...{ aest: 10, aedt: 11, awst: 8, nzst: 12, nzdt: 13 },
  }),
);

/** Minutes east of UTC. North American transmission schedules leave off the T, as in ED. */
export function offsetNamed(name: string): number | undefined {
  const hours = ZONES.get(name.toLowerCase().replace(/^[aecmp][sd]$/, '$&t'));
  return hours === undefined ? undefined : 60 * hours;
}
