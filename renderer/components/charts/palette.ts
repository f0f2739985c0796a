// The theme's colours for a canvas, which cannot use CSS variables.
import { usePreferredDark } from '@vueuse/core';
import { computed, nextTick, ref } from 'vue';
import { UNIT_KINDS } from '../../../core/model/scenario';

export const FUEL_COLOURS = ['fuel-1', 'fuel-2', 'fuel-3', 'fuel-4', 'fuel-5', 'fuel-6'] as const;

const COLOURS = [
  'surface',
  'ink',
  'muted',
  'line',
  'line-strong',
  'zone',
  'lagrange',
  'pso',
  'error',
  'loading-medium',
  'loading-heavy',
  'loading-limit',
  'price-low',
  'price-high',
  ...UNIT_KINDS,
  ...FUEL_COLOURS,
] as const;
export type Colour = (typeof COLOURS)[number];

const isDark = usePreferredDark();
const isOnPaper = ref(false);

/** Read again whenever the theme changes. */
export const palette = computed(() => {
  const sample = document.head.appendChild(document.createElement('meta'));
  sample.classList.toggle('paper', isOnPaper.value);
  const style = getComputedStyle(sample);
  const colours = Object.fromEntries(COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]));
  sample.remove();
  return { ...(colours as Record<Colour, string>), isDark: isDark.value && !isOnPaper.value };
});

/** Draws with the light colours, whatever the theme. */
export function onPaper<T>(draw: () => T): T {
  isOnPaper.value = true;
  try {
    return draw();
  } finally {
    isOnPaper.value = false;
  }
}

/** Likewise for what reaches a component as a prop. The theme's colours are back before the screen is next painted. */
export async function onPaperOnceUpdated<T>(draw: () => T): Promise<T> {
  isOnPaper.value = true;
  await nextTick();
  return onPaper(draw);
}

/** A colour of the palette, with an opacity from 0 to 1. */
export function faded(colour: string, opacity: number): string {
  const digits = colour.length === 4 ? colour.replace(/\w/g, '$&$&') : colour;
  return `${digits}${Math.round(255 * opacity)
    .toString(16)
    .padStart(2, '0')}`;
}
