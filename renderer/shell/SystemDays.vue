<!-- A system in the sidebar: its days, the latest first, each with its re-dispatches. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ListedDay, ListedSystem } from '../../core/bridge/systems';
import { count } from '../../core/text';
import { useEditor } from '../stores/editor';
import ScenarioLine from './ScenarioLine.vue';

const LATEST_DAYS = 7;

const props = defineProps<{ system: ListedSystem }>();
const editor = useEditor();

const showsAll = ref(false);
const isOpen = ({ line, redispatches }: ListedDay) => [line, ...redispatches].some(({ id }) => id === editor.id);
const latest = computed(() => props.system.days.filter((day, k) => k < LATEST_DAYS || isOpen(day)));
const earlier = computed(() => props.system.days.length - latest.value.length);
</script>

<template>
  <h3 :title="system.name">{{ system.name || 'Unnamed' }}</h3>
  <ul :aria-label="`Days of ${system.name}`">
    <li v-for="{ line, redispatches } in showsAll ? system.days : latest" :key="line.id">
      <ScenarioLine :line="line" :system="system.name" />
      <ul v-if="redispatches.length > 0" aria-label="Re-dispatches">
        <li v-for="each in redispatches" :key="each.id">
          <ScenarioLine :line="each" :system="system.name" is-under-day />
        </li>
      </ul>
    </li>
    <li v-if="earlier > 0">
      <button class="quiet muted small" :aria-expanded="showsAll" @click="showsAll = !showsAll">
        {{ showsAll ? 'Hide' : 'Show' }} {{ count(earlier, 'earlier day') }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
h3 {
  padding: 6px 9px 3px;
  line-height: 1.3;
  overflow-wrap: anywhere;
}

ul {
  margin-left: 10px;
  padding-left: 3px;
  border-left: 1px solid var(--line-strong);
}

h3 + ul {
  margin-bottom: 6px;
}
</style>
