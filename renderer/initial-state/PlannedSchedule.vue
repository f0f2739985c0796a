<!-- A re-dispatch holds the schedule that it follows, which no grid shows. -->
<script setup lang="ts">
import { computed } from 'vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';

const editor = useEditor();
const toasts = useToasts();

const hasPlan = computed(() => editor.draft.units.some(({ planned }) => planned !== undefined));

function remove() {
  editor.editUnits(({ units }) => units.forEach((unit) => delete unit.planned));
  toasts.say('The planned outputs were removed. Undo brings them back.');
}
</script>

<template>
  <section v-if="hasPlan" class="card stack" aria-label="Planned outputs">
    <h3>Planned outputs</h3>
    <p class="muted">
      This scenario holds the schedule that it was re-dispatched from. It limits nothing: of schedules that cost the
      same, the nearest to it is kept.
    </p>
    <button @click="remove">Remove the planned outputs</button>
  </section>
</template>

<style scoped>
section.stack {
  align-items: start;
  gap: 8px;
  max-width: 520px;
  padding: 10px 12px;
}
</style>
