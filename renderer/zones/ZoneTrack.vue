<!-- A unit's range, on which zones are drawn, dragged and resized. It fills its parent. -->
<script setup lang="ts">
import { onKeyStroke } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { clamp, rounded } from '../../core/math';
import { removeZone, zoneDecimals } from '../../core/model/edits';
import { useEditor } from '../stores/editor';

type Zone = [low: number, high: number];
type Grip = 'low' | 'high' | 'whole' | 'new';

/** `isOverlay` is for a track on a chart, which paints the zones itself. */
const props = defineProps<{ unit: number; pMin: number; pMax: number; isOverlay?: boolean; isTabbable?: boolean }>();
const editor = useEditor();
const track = useTemplateRef('track');

const stored = computed(() => editor.draft.units[props.unit].zones ?? []);
const decimals = computed(() => zoneDecimals(props.pMin, props.pMax));
const drag = ref<{ index: number; grip: Grip; from: number; before: Zone; zone: Zone }>();

const zones = computed(() => {
  const all = [...stored.value];
  if (drag.value) all[drag.value.index] = drag.value.zone;
  return all.flatMap(([low, high], index) =>
    typeof low === 'number' && typeof high === 'number' && low <= high && high >= props.pMin && low <= props.pMax
      ? [{ index, zone: [low, high] as Zone }]
      : [],
  );
});

const share = (output: number) => clamp((output - props.pMin) / (props.pMax - props.pMin), 0, 1);
const place = ([low, high]: Zone) => ({ left: `${100 * share(low)}%`, width: `${100 * (share(high) - share(low))}%` });

function outputAt({ clientX }: PointerEvent): number {
  const { left = 0, width = 1 } = track.value?.getBoundingClientRect() ?? {};
  return clamp(
    rounded(props.pMin + ((clientX - left) / width) * (props.pMax - props.pMin), decimals.value),
    props.pMin,
    props.pMax,
  );
}

/** The zone after one of its grips has moved by some MW. It stays inside the limits, unless it began outside. */
function moved([low, high]: Zone, grip: Grip, by: number): Zone {
  const up = (edge: number) => Math.max(0, props.pMax - edge);
  const down = (edge: number) => Math.min(0, props.pMin - edge);
  const shift = (edge: number, step: number) => rounded(edge + step, 9);
  if (grip === 'whole')
    return [shift(low, clamp(by, down(low), up(high))), shift(high, clamp(by, down(low), up(high)))];
  const [still, edge] = grip === 'low' ? [high, low] : [low, high];
  const to = shift(edge, clamp(by, down(edge), up(edge)));
  return [Math.min(still, to), Math.max(still, to)];
}

function store(index: number, zone: Zone, key?: string) {
  if (zone[0] < zone[1]) editor.edit(({ draft }) => ((draft.units[props.unit].zones ??= [])[index] = zone), key);
}

function grab(event: PointerEvent, grip: Grip, index = stored.value.length, zone?: Zone) {
  if (event.button !== 0 || drag.value) return;
  const from = outputAt(event);
  const before = zone ?? [from, from];
  drag.value = { index, grip, from, before, zone: before };
  track.value?.setPointerCapture(event.pointerId);
}

function follow(event: PointerEvent) {
  if (drag.value) drag.value.zone = moved(drag.value.before, drag.value.grip, outputAt(event) - drag.value.from);
}

function drop() {
  if (drag.value && String(drag.value.zone) !== String(drag.value.before))
    store(drag.value.index, [...drag.value.zone]);
  drag.value = undefined;
}

onKeyStroke('Escape', () => (drag.value = undefined));

function nudge(event: KeyboardEvent, index: number, zone: Zone, direction: number) {
  store(
    index,
    moved(zone, event.shiftKey ? 'high' : 'whole', direction * 10 ** -decimals.value),
    `zone/${props.unit}/${index}`,
  );
}
</script>

<template>
  <div
    ref="track"
    class="track"
    :class="{ overlay: isOverlay }"
    @pointerdown="grab($event, 'new')"
    @pointermove="follow"
    @pointerup="drop"
    @pointercancel="drag = undefined"
  >
    <div
      v-for="{ index, zone } in zones"
      :key="index"
      class="zone"
      :class="{ hatched: !isOverlay }"
      :style="place(zone)"
      role="img"
      :tabindex="isTabbable ? 0 : -1"
      :aria-label="`Zone from ${zone[0]} to ${zone[1]} MW`"
      :title="`${zone[0]} to ${zone[1]} MW`"
      @pointerdown="grab($event, 'whole', index, zone)"
      @keydown.left.prevent="nudge($event, index, zone, -1)"
      @keydown.right.prevent="nudge($event, index, zone, 1)"
      @keydown.delete="editor.edit(({ draft }) => removeZone(draft.units[unit], index))"
    >
      <span class="grip low" @pointerdown="grab($event, 'low', index, zone)" />
      <span class="grip high" @pointerdown="grab($event, 'high', index, zone)" />
      <output v-if="drag?.index === index && zone[0] < zone[1]" class="number">{{ zone[0] }} – {{ zone[1] }} MW</output>
    </div>
  </div>
</template>

<style scoped>
.track {
  position: absolute;
  inset: 0;
  cursor: crosshair;
  touch-action: none;
  user-select: none;
}

.zone {
  position: absolute;
  inset-block: 0;
  border: 1px solid var(--zone);
  cursor: grab;
}

.overlay .zone {
  border-block: 0;
}

.grip {
  position: absolute;
  inset-block: 0;
  width: 8px;
  cursor: ew-resize;
}

.grip::after {
  position: absolute;
  inset: calc(50% - 6px) 2px;
  border-radius: 2px;
  background: var(--muted);
  content: '';
}

.low {
  left: -5px;
}

.high {
  right: -5px;
}

output {
  position: absolute;
  z-index: 2;
  top: 0;
  left: 50%;
  padding: 0 6px;
  border-radius: 4px;
  background: var(--ink);
  color: var(--surface);
  font-size: 11px;
  white-space: nowrap;
  transform: translate(-50%, -80%);
}
</style>
