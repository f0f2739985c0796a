<!-- Where the money goes, and one of the longer tables of a planned schedule at a time. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Result } from '../../core/model/result';
import type { Scenario } from '../../core/model/scenario';
import { marginNote, planTables, type PlanTitle } from '../../core/report/plan-tables';
import FigureTable from '../components/FigureTable.vue';

const props = defineProps<{ scenario: Scenario; result: Result }>();

const all = computed(() => planTables(props.scenario, props.result));
const named = (...titles: PlanTitle[]) => titles.flatMap((title) => all.value.filter((each) => each.title === title));
const costs = computed(() => named('Cost by kind', 'Cost by fuel'));
const longer = computed(() => named('Unit margins', 'Starts and stops', 'Water and storage'));

const wanted = ref<PlanTitle>();
const chosen = computed(() => longer.value.find(({ title }) => title === wanted.value) ?? longer.value[0]);
const note = computed(() => (chosen.value.title === 'Unit margins' ? marginNote(props.scenario, props.result) : ''));
</script>

<template>
  <div class="costs">
    <FigureTable v-for="each in costs" :key="each.title" v-bind="each" />
  </div>
  <FigureTable v-bind="chosen">
    <template v-if="longer.length > 1" #controls>
      <button
        v-for="{ title } in longer"
        :key="title"
        class="quiet small"
        :aria-pressed="title === chosen.title"
        @click="wanted = title"
      >
        {{ title }}
      </button>
    </template>
    <template #footer>
      <p v-if="note" class="note muted small">{{ note }}</p>
    </template>
  </FigureTable>
</template>

<style scoped>
.costs {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  gap: 12px;
}

.note {
  padding: 8px 8px 0;
}
</style>
