<!-- Files dropped anywhere on the window are opened, or offered for import. -->
<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { useLibrary } from '../stores/library';
import { usePlanning } from '../stores/planning';
import { useView } from '../stores/view';
import { droppedFiles } from './dropped';

const library = useLibrary();
const planning = usePlanning();
const view = useView();

async function take(dropped: DataTransfer) {
  const files = await droppedFiles(dropped);
  if (view.importing) view.importing = { ...view.importing, files };
  else if (planning.opened) planning.opened = { ...planning.opened, files };
  else if (files.length > 0) await library.openDropped(files);
}

const isOver = ref(false);

// Dragged text is left to the field that it is dropped on.
useEventListener(document, ['dragover', 'dragleave', 'drop'], (event: DragEvent) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  isOver.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
  if (event.type === 'drop') void take(event.dataTransfer);
});
</script>

<template>
  <div v-if="isOver" class="row"><Import />Drop a scenario, a case, or one or several tables</div>
</template>

<style scoped>
div {
  position: fixed;
  z-index: 20;
  inset: 10px;
  justify-content: center;
  border: 2px dashed var(--zone);
  border-radius: 10px;
  background: color-mix(in srgb, var(--surface) 88%, transparent);
  font-size: 16px;
  pointer-events: none;
}
</style>
