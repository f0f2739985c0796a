<script setup lang="ts">
import { ImageDown, PanelRightClose, PanelRightOpen, Scan, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed } from 'vue';
import type NetworkDiagram from './NetworkDiagram.vue';

defineProps<{ diagram: InstanceType<typeof NetworkDiagram> | null }>();
defineEmits<{ save: [] }>();
const showsTables = defineModel<boolean>('showsTables', { required: true });

const tablesHint = computed(() => (showsTables.value ? 'Hide the tables' : 'Show the tables'));
</script>

<template>
  <div class="buttons" role="group" aria-label="Diagram">
    <button
      class="quiet"
      aria-label="Zoom in"
      title="Zoom in (+)"
      data-repeats
      :aria-disabled="!diagram?.canZoomIn"
      @click="diagram?.zoomIn()"
    >
      <ZoomIn />
    </button>
    <button
      class="quiet"
      aria-label="Zoom out"
      title="Zoom out (-)"
      data-repeats
      :aria-disabled="!diagram?.canZoomOut"
      @click="diagram?.zoomOut()"
    >
      <ZoomOut />
    </button>
    <button
      class="quiet"
      aria-label="Fit the whole network"
      title="Fit the whole network (Home)"
      @click="diagram?.fit()"
    >
      <Scan />
    </button>
    <button class="quiet" :aria-label="tablesHint" :title="tablesHint" @click="showsTables = !showsTables">
      <component :is="showsTables ? PanelRightClose : PanelRightOpen" />
    </button>
    <button class="quiet" aria-label="Save as PNG: Network" title="Save as PNG" @click="$emit('save')">
      <ImageDown />
    </button>
  </div>
</template>

<style scoped>
.buttons {
  display: flex;
  margin-right: -6px;
}
</style>
