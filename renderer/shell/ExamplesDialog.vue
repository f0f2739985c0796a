<script setup lang="ts">
import { EXAMPLES, type Example } from '../../core/examples';
import ModalDialog from '../components/ModalDialog.vue';
import { useLibrary } from '../stores/library';

const emit = defineEmits<{ close: [] }>();
const library = useLibrary();

async function choose({ scenario }: Example) {
  emit('close');
  await library.create({ draft: scenario, settings: {} });
}
</script>

<template>
  <ModalDialog title="Start from an example" :width="1060" @close="$emit('close')">
    <ul>
      <li v-for="(example, k) in EXAMPLES" :key="k">
        <button :autofocus="k === 0" @click="choose(example)">
          <strong>{{ example.scenario.name }}</strong>
          <span>{{ example.shows }}</span>
          <span class="muted small">{{ example.scenario.source }}</span>
        </button>
      </li>
    </ul>
  </ModalDialog>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 8px;
}

li button {
  display: grid;
  place-content: start;
  gap: 1px;
  width: 100%;
  height: 100%;
  padding: 8px 12px;
  border-color: var(--line);
  font-weight: 400;
  text-align: left;
  white-space: normal;
}

strong {
  font-weight: 600;
}
</style>
