<!-- The network, with pan and zoom. The slot describes the bus or branch that is pointed at, or else the selected one. -->
<script setup lang="ts">
import { computedAsync, useElementSize } from '@vueuse/core';
import equal from 'fast-deep-equal';
import { computed, shallowRef, useTemplateRef, watch } from 'vue';
import type { BusNetwork } from '../../core/model/scenario';
import { count } from '../../core/text';
import { useDrawing } from './diagram/canvas';
import { drawNetwork } from './diagram/draw';
import { fitted, geometryOf, itemAt, MAX_SPACING, refitted, spacingOf, spotOf } from './diagram/geometry';
import { graphOf, type Item } from './diagram/graph';
import { layoutOf } from './diagram/layout';
import type { Scene } from './diagram/scene';
import { useZoom } from './diagram/zoom';
import DiagramLegend from './DiagramLegend.vue';

const ZOOM_STEP = 1.6;
const PAN_PIXELS = 60;
/** What is selected elsewhere is shown at least this large, which is enough for each bus's name and price. */
const READABLE_SPACING = 70;
const LEGEND_MARGIN = 12;

const props = defineProps<{ network: BusNetwork; scene: Scene; currency: string }>();
const selected = defineModel<Item>();

const frame = useTemplateRef('frame');
const { width, height } = useElementSize(frame);
const size = computed(() => ({ width: Math.floor(width.value), height: Math.floor(height.value) }));

const graph = computed(() => graphOf(props.network));
const layout = computedAsync(async () => ({ graph: graph.value, spots: await layoutOf(graph.value) }));
const spots = computed(() => (layout.value?.graph === graph.value ? layout.value.spots : undefined));
const whole = computed(() => spots.value && fitted(graph.value, spots.value, size.value));
const closest = computed(() =>
  Math.max(ZOOM_STEP, whole.value ? MAX_SPACING / spacingOf(graph.value, whole.value) : 1),
);
const { transform, zoomBy, panBy, fit, goTo } = useZoom(frame, size, closest);
const geometry = computed(() => {
  const buses = whole.value?.map(([x, y]) => transform.value.apply([x, y]));
  return buses && geometryOf(graph.value, buses);
});

// In a frame of another size, the same part of the network stays in the middle.
watch([whole, size], ([after], [before, frameBefore]) => {
  if (!before || !after || transform.value.k === 1) return;
  const middle = transform.value.invert([frameBefore.width / 2, frameBefore.height / 2]);
  goTo(transform.value.apply([...refitted(middle, before, after)]), 1);
});

const hovered = shallowRef<Item>();
const described = computed(() => hovered.value ?? selected.value);
watch([transform, graph], () => (hovered.value = undefined));

useDrawing(
  useTemplateRef('canvas'),
  () => size.value,
  (pen) => {
    const marked = [selected.value, hovered.value].filter((item) => item !== undefined);
    if (geometry.value) drawNetwork(pen, size.value, props.scene, geometry.value, marked);
  },
);

function point({ offsetX, offsetY }: MouseEvent) {
  const item = geometry.value && itemAt(geometry.value, [offsetX, offsetY]);
  if (!equal(item, hovered.value)) hovered.value = item;
}

function pick(event: MouseEvent) {
  point(event);
  selected.value = hovered.value;
}

/** What was clicked in the diagram is in sight already, and stays under the pointer. */
watch(selected, (item) => {
  const spot = item && geometry.value && spotOf(geometry.value, item);
  if (!spot || !geometry.value || equal(item, hovered.value)) return;
  hovered.value = undefined;
  const factor = Math.max(1, READABLE_SPACING / geometry.value.spacing);
  if (factor > 1 || transform.value.k > 1) goTo(spot, factor);
});

/** The details keep to the half that their bus or branch is not in. */
const isInLowerHalf = computed(() => {
  const spot = described.value && geometry.value && spotOf(geometry.value, described.value);
  return spot !== undefined && spot[1] > size.value.height / 2 + 1;
});

function stepByLoading(by: number) {
  const loadingOf = (branch: number) => props.scene.branches[branch].loading ?? -1;
  const order = [...props.scene.branches.keys()].sort((a, b) => loadingOf(b) - loadingOf(a));
  const next = selected.value?.kind === 'branch' ? order.indexOf(selected.value.place) + by : 0;
  if (next in order) selected.value = { kind: 'branch', place: order[next] };
}

const zoomIn = () => zoomBy(ZOOM_STEP);
const zoomOut = () => zoomBy(1 / ZOOM_STEP);

const KEYS: Partial<Record<string, () => void>> = {
  ArrowLeft: () => panBy(PAN_PIXELS, 0),
  ArrowRight: () => panBy(-PAN_PIXELS, 0),
  ArrowUp: () => panBy(0, PAN_PIXELS),
  ArrowDown: () => panBy(0, -PAN_PIXELS),
  '+': zoomIn,
  '=': zoomIn,
  '-': zoomOut,
  Home: fit,
  PageDown: () => stepByLoading(1),
  PageUp: () => stepByLoading(-1),
  Escape: () => (selected.value = undefined),
};

function onKey(event: KeyboardEvent) {
  const action = KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  hovered.value = undefined;
  action();
}

defineExpose({
  zoomIn,
  zoomOut,
  fit,
  canZoomIn: computed(() => transform.value.k < closest.value),
  canZoomOut: computed(() => transform.value.k > 1),
});
</script>

<template>
  <figure class="main-pane">
    <div class="map">
      <div
        ref="frame"
        class="frame"
        :class="{ pickable: hovered }"
        role="application"
        tabindex="0"
        aria-label="Network diagram. The arrow keys pan, + and - zoom, and Page Down and Up select the branches by loading."
        :aria-busy="!geometry"
        @mousemove="point"
        @mouseleave="hovered = undefined"
        @pointerdown="frame?.focus()"
        @click="pick"
        @keydown="onKey"
      >
        <canvas ref="canvas" aria-hidden="true" />
      </div>
      <p v-if="!geometry" class="waiting muted">Laying out {{ count(network.buses.length, 'bus', 'buses') }}…</p>
      <div class="details" :class="{ above: isInLowerHalf }" role="status" aria-label="Details">
        <slot v-if="described" :item="described" />
      </div>
    </div>
    <figcaption :style="{ paddingInline: `${LEGEND_MARGIN}px` }">
      <DiagramLegend :scene="scene" :currency="currency" :width="Math.max(1, size.width - 2 * LEGEND_MARGIN)" />
    </figcaption>
  </figure>
</template>

<style scoped>
.map {
  position: relative;
  flex: 1;
  min-height: 0;
}

.frame {
  position: absolute;
  inset: 0;
  overflow: hidden;
  outline-offset: -2px;
  cursor: grab;
}

.frame.pickable {
  cursor: pointer;
}

.frame:active {
  cursor: grabbing;
}

canvas {
  display: block;
}

.waiting {
  position: absolute;
  top: 48%;
  width: 100%;
  text-align: center;
}

.details {
  position: absolute;
  bottom: 8px;
  left: 8px;
  max-width: calc(100% - 16px);
  pointer-events: none;
}

.above {
  top: 8px;
  bottom: auto;
}

figcaption {
  padding-block: 5px;
  overflow: hidden;
  border-top: 1px solid var(--line);
}
</style>
