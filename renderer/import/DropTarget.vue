<!-- A file dropped anywhere on the window is opened, or offered for import. -->
<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { ref } from 'vue';
import { InputError } from '../../core/errors';
import { requireReadableSize } from '../../core/formats/decode';
import { useLibrary } from '../stores/library';
import { useView } from '../stores/view';

const library = useLibrary();
const view = useView();

async function take(files: File[]) {
  if (files.length !== 1) throw new InputError('Drop one file at a time.');
  requireReadableSize(files[0].size, files[0].name);
  const given = { name: files[0].name, contents: new Uint8Array(await files[0].arrayBuffer()) };
  if (view.importing) view.importing = { ...view.importing, given };
  else await library.openDropped(given);
}

const isOver = ref(false);

// Dragged text is left to the field that it is dropped on.
useEventListener(document, ['dragover', 'dragleave', 'drop'], (event: DragEvent) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  isOver.value = event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null);
  if (event.type === 'drop') void take([...event.dataTransfer.files]);
});
</script>

<template>
  <div v-if="isOver" class="row"><Import />Drop a scenario, a table or a MATPOWER case</div>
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
