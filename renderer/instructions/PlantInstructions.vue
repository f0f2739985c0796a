<!-- The instructions of one plant, or of all. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import {
  changeLine,
  changesIn,
  droppedLine,
  everyInstruction,
  initialStates,
  instructionTable,
  legendOf,
  namesUnits,
  STATES_HEADING,
} from '../../core/report/instruction-tables';
import type { Instructions, Plant } from '../../core/report/instructions';
import { count } from '../../core/text';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';

const props = defineProps<{ all: Instructions }>();

const picked = ref('');
const wantsChanges = ref(false);

const plant = computed(() => props.all.plants.find(({ name }) => name === picked.value));
const name = computed({ get: () => plant.value?.name ?? '', set: (next) => (picked.value = next) });
/** Without a choice, all plants are shown as one. */
const shown = computed(
  (): Plant =>
    plant.value ?? {
      name: '',
      units: props.all.plants.flatMap(({ units }) => units),
      instructions: everyInstruction(props.all).sort((a, b) => a.instant - b.instant),
    },
);
const items = computed(() =>
  shown.value.instructions.filter(({ change }) => change ?? !(wantsChanges.value && props.all.baseline)),
);
const table = computed(() => instructionTable(items.value, props.all, { hasUnits: namesUnits(shown.value) }));
const states = computed(() => plant.value && initialStates(plant.value));

const labelOf = (each: Plant) =>
  changesIn(each) > 0 ? `${each.name} (${count(changesIn(each), 'change')})` : each.name;
</script>

<template>
  <div class="row picker">
    <label class="row">
      Plant
      <select v-model="name">
        <option value="">All plants</option>
        <option v-for="each in all.plants" :key="each.name" :value="each.name">{{ labelOf(each) }}</option>
      </select>
    </label>
    <label v-if="all.baseline" class="row"><input v-model="wantsChanges" type="checkbox" />Changes only</label>
    <b role="status">{{ changeLine(shown, all) }}</b>
  </div>
  <NoteLine v-if="droppedLine(all)" severity="notice">{{ droppedLine(all) }}</NoteLine>
  <p v-if="states?.line">{{ states.line }}</p>
  <FigureTable
    :key="name"
    class="instructions"
    :class="{ brief: !namesUnits(shown) }"
    title="Instructions"
    :table="table"
  >
    <template #footer>
      <p class="muted small legend">{{ legendOf(shown) }}</p>
    </template>
  </FigureTable>
  <section v-if="states?.list.length">
    <h3>{{ STATES_HEADING }}</h3>
    <p v-for="line in states.list" :key="line">{{ line }}</p>
  </section>
</template>

<style scoped>
.picker {
  flex-wrap: wrap;
  gap: 8px 16px;
  white-space: nowrap;
}

select {
  width: auto;
  min-width: 200px;
  max-width: 460px;
}

b {
  font-weight: 600;
}

.instructions {
  max-width: 1100px;
}

.brief {
  max-width: 700px;
}

.instructions :deep(.number + :not(.number)) {
  padding-left: 28px;
}

/* Only a unit's name wraps. */
.instructions :deep(table td.words:nth-child(n + 3)) {
  white-space: nowrap;
}

.legend {
  padding: 8px 8px 0;
}
</style>
