<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS } from '../../core/model/fields';
import { describe } from '../../core/model/problem';
import { figure, type Table } from '../../core/report/tables';
import FigureTable from '../components/FigureTable.vue';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { tabOf } from '../stores/view';
import { useCapacity } from './capacity';

const editor = useEditor();
const capacity = useCapacity();

const table = computed<Table | undefined>(() => {
  const { range, demand = 0 } = capacity.value ?? {};
  if (!range) return undefined;
  const line = (label: string, { generation, delivered }: typeof range.least) => [
    label,
    ...[generation, generation - delivered, delivered, delivered - demand].map((value) => figure(value, 2)),
  ];
  return {
    header: ['With every online unit', 'Generation (MW)', 'Losses (MW)', 'Delivered (MW)', 'Over demand (MW)'],
    rows: [line('At its lowest', range.least), line('At its highest', range.most)],
  };
});

/** Problems in fields that a scenario file can hold but this form does not show. */
const others = computed(() =>
  editor.problems
    .filter(({ path }) => tabOf(path) === 'demand' && !(path.length === 2 && path[1] in FIELDS))
    .map((problem) => ({ ...problem, sentence: describe(editor.draft, { ...problem, path: problem.path.slice(1) }) })),
);
</script>

<template>
  <div class="page">
    <div class="form stack">
      <h2>The period to dispatch</h2>
      <FormField :field="FIELDS.demand" :path="['draft', 'demand']" explained />
      <FormField :field="FIELDS.periodMinutes" :path="['draft', 'periodMinutes']" placeholder="60" explained />
      <FormField :field="FIELDS.currency" :path="['draft', 'currency']" placeholder="$" is-text explained />
      <FormField :field="FIELDS.source" :path="['draft', 'source']" is-text explained />
      <NoteLine v-for="{ severity, sentence, path } in others" :key="sentence" :severity="severity" boxed>
        {{ sentence }}
        <template v-if="path[1] !== 'demand'" #actions>
          <button @click="editor.set(path.slice(0, 2), undefined)">Remove {{ path[1] }}</button>
        </template>
      </NoteLine>
      <NoteLine v-for="reason in capacity?.reasons" :key="reason" severity="error" boxed>{{ reason }}</NoteLine>
      <FigureTable v-if="table" class="capacity" title="Capacity" :table="table">
        <template #footer>
          <NoteLine class="foot">
            Limits, deratings and ramp windows are counted. Dispatch sets outputs; it does not decide which units run.
          </NoteLine>
        </template>
      </FigureTable>
    </div>
  </div>
</template>

<style scoped>
.form {
  max-width: 860px;
}

.capacity,
.foot {
  margin-top: 10px;
}
</style>
