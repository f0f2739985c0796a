/** The largest inputs that the app takes. Past one, it refuses at once rather than run out of time or memory. */
export const LIMITS = {
  units: 5000,
  unitsWithLosses: 1000,
  periods: 2016,
  unitPeriods: 500_000,
  fileMb: 50,
  unpackedMb: 100,
} as const;
