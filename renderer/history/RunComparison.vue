<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Run } from '../../core/bridge/records';
import { METHOD_NAMES } from '../../core/model/result';
import { TimedSchedule } from '../../core/model/timed-schedule';
import { inputChanges, outcomeChanges, outputChanges, pairsOf, planChanges } from '../../core/report/run-comparison';
import { horizonNote } from '../../core/report/common-totals';
import { leadOf } from '../../core/report/verdict';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import WhatChanges from '../results/WhatChanges.vue';

const props = defineProps<{ earlier: Run; later: Run }>();
defineEmits<{ close: [] }>();

/** The schedules that can be set side by side: each method's with its own, or else the one that each run leads with. */
const choices = computed(() => {
  const { earlier, later } = props;
  const alike = pairsOf(earlier, later).map(({ methods }) => [earlier.results[methods[0]], later.results[methods[1]]]);
  const [own, leads] = [alike, [[leadOf(earlier.results), leadOf(later.results)]]].map((pairs) =>
    pairs.flatMap(([was, now]) => (was?.periods.length && now?.periods.length ? [{ was, now }] : [])),
  );
  return (own.length > 0 ? own : leads).map(({ was, now }) => ({
    method: now.method,
    was: new TimedSchedule(earlier.scenario, was.periods),
    now: new TimedSchedule(later.scenario, now.periods),
    sides: `Was: run ${earlier.id}, by ${METHOD_NAMES[was.method]}. Now: run ${later.id}, by ${METHOD_NAMES[now.method]}.`,
  }));
});
const method = ref(leadOf(props.later.results)?.method);
const chosen = computed(() => choices.value.find((each) => each.method === method.value) ?? choices.value.at(0));

const note = computed(() => horizonNote(props.earlier, props.later));
const inputs = computed(() => inputChanges(props.earlier, props.later));
const tables = computed(() =>
  pairsOf(props.earlier, props.later)
    .flatMap((pair) => [
      { title: `${pair.name} outputs`, table: outputChanges(props.earlier, props.later, pair) },
      { title: `${pair.name} costs and fuel`, table: planChanges(props.earlier, props.later, pair) },
    ])
    .filter(({ table }) => table.rows.length > 0),
);
</script>

<template>
  <div class="main-pane">
    <div class="toolbar">
      <button @click="$emit('close')">
        <ArrowLeft />
        All runs
      </button>
      <h2>Run {{ earlier.id }} against run {{ later.id }}</h2>
    </div>
    <div class="page" tabindex="-1">
      <div class="tables">
        <WhatChanges v-if="chosen" class="across" :was="chosen.was" :now="chosen.now" :sides="chosen.sides">
          <template v-if="choices.length > 1" #controls>
            <div class="choices small" role="radiogroup" aria-label="Method to compare">
              <label v-for="each in choices" :key="each.method">
                <input v-model="method" type="radio" name="compared" :value="each.method" />
                {{ METHOD_NAMES[each.method] }}
              </label>
            </div>
          </template>
        </WhatChanges>
        <NoteLine v-else class="across" boxed>A run has no schedule, so no unit's changes can be given.</NoteLine>
        <NoteLine v-if="note" class="across" boxed>{{ note }}</NoteLine>
        <FigureTable title="Outcomes" :table="outcomeChanges(earlier, later)" />
        <FigureTable v-if="inputs.rows.length > 0" class="inputs" title="Changed inputs" :table="inputs" />
        <NoteLine v-else class="card">Both runs had the same scenario and settings.</NoteLine>
        <FigureTable v-for="each in tables" :key="each.title" v-bind="each" />
      </div>
    </div>
  </div>
</template>

<style scoped>
h2 {
  margin-left: 8px;
}

.tables {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(max(520px, 40%), 1fr));
  gap: 12px;
}

.across {
  grid-column: 1 / -1;
}

.choices {
  margin-right: 12px;
}

.inputs {
  max-height: 260px;
  overflow: auto;
}

.inputs :deep(td) {
  white-space: normal;
}
</style>
