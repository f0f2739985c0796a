<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { useDrawing } from './diagram/canvas';
import { legendOf } from './diagram/legend';
import type { Scene } from './diagram/scene';

const props = defineProps<{ scene: Scene; currency: string; width: number }>();

const legend = computed(() => legendOf(props.scene, props.currency, props.width));
useDrawing(
  useTemplateRef('canvas'),
  () => ({ width: props.width, height: legend.value.height }),
  (pen) => legend.value.draw(pen),
);
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="`Legend: ${legend.text}`" />
</template>
