// The Swedish locale writes dates as ISO 8601 does, which no reader takes for another day.
const format = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium' });

export const localTime = (instant: string): string => format.format(new Date(instant));
