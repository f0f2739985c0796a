<script setup lang="ts">
import type { Step } from '../../core/import/batch';
import NoteLine from '../components/NoteLine.vue';

defineProps<{ step: Step }>();
defineEmits<{ forget: [] }>();
</script>

<template>
  <NoteLine v-if="Object.keys(step.recalled).length > 0" class="recalled" boxed>
    Read as you last imported a table with these headings.
    <template #actions><button @click="$emit('forget')">Forget</button></template>
  </NoteLine>
</template>

<style scoped>
.note.recalled {
  font-size: 12px;
}
</style>
