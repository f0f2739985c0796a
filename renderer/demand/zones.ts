export const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** Every named zone, with one that may go by another name here. */
export const timeZones = (chosen = OWN_ZONE): Set<string> =>
  new Set([chosen, 'UTC', ...Intl.supportedValuesOf('timeZone')].sort());
