<script setup lang="ts">
import { Download } from '@lucide/vue';
import { useLocalStorage } from '@vueuse/core';
import { computed, ref } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import { messageOf } from '../../core/errors';
import { layoutsFor, USUAL_CSV, type CsvOptions } from '../../core/exports/csv';
import { METHOD_NAMES, METHODS } from '../../core/model/result';
import { periodCount } from '../../core/model/scenario';
import { withoutPso } from '../../core/report/edition';
import { statusName } from '../../core/report/status';
import { call } from '../bridge';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useRuns } from '../stores/runs';
import { useToasts } from '../stores/toasts';
import { reportCharts } from './charts';
import { useCsvOptions } from './options';

const FORMATS = {
  workbook: ['Excel workbook', 'Schedule, summary, comparison and inputs, as real numbers'],
  pdf: ['PDF report', 'Verdict, charts and schedule, to print or hand on'],
  csv: ['CSV', "One method's outputs, for another program"],
  json: ['JSON', 'The results, with their inputs and settings'],
};

const OF_A_DAY: Partial<Record<keyof typeof FORMATS, string>> = {
  workbook: 'Overview, a sheet for each plant, schedule and inputs',
  pdf: 'Overview, charts, schedule and a page for each plant',
};

const LAYOUTS: Record<CsvOptions['layout'], string> = {
  long: 'Long: a row for each output',
  wide: 'Wide: a column for each unit',
  flows: 'Flows: a row for each branch',
  buses: 'Bus prices: a row for each bus',
};

const props = defineProps<{ run: Run }>();
const emit = defineEmits<{ close: [] }>();
const toasts = useToasts();

const format = useLocalStorage<keyof typeof FORMATS>('export-format', 'workbook');
const csv = useCsvOptions();
const { dispatch } = useRuns();
const method = ref(dispatch?.method ?? 'lagrange');
const withPso = ref(false);
const isBusy = ref(false);
const failure = ref<string>();

const dispatches = computed(() =>
  METHODS.flatMap((each) => props.run.results[each] ?? []).filter(({ periods }) => periods.length > 0),
);
const layouts = computed(() => {
  const result = props.run.results[method.value];
  return result ? layoutsFor(result) : [];
});
/** The one that was last chosen may be of a network that this result does not have. */
const layout = computed({
  get: () => (layouts.value.includes(csv.value.layout) ? csv.value.layout : USUAL_CSV.layout),
  set: (chosen) => (csv.value.layout = chosen),
});
const isDay = computed(() => periodCount(props.run.scenario) > 1);
const lean = computed(() => withoutPso(props.run, method.value));
const offersPso = computed(
  () => ['workbook', 'pdf'].includes(format.value) && props.run.results.pso && !lean.value.results.pso,
);
const isImpossible = (name: string) => name === 'csv' && !dispatch;
/** A report of one period, like JSON, holds both methods alike. */
const takesMethod = computed(() => format.value !== 'json' && (format.value !== 'pdf' || isDay.value));

async function save() {
  const { id } = props.run;
  if (format.value === 'csv')
    return call('file/exportCsv', { id, method: method.value, options: { ...csv.value, layout: layout.value } });
  if (format.value === 'json') return call('file/exportJson', { id });
  const request = { id, method: method.value, withPso: withPso.value };
  if (format.value === 'workbook') return call('file/exportWorkbook', request);
  const charts = await reportCharts(withPso.value ? props.run : lean.value, method.value);
  return call('file/exportPdf', { ...request, charts });
}

async function submit() {
  [isBusy.value, failure.value] = [true, undefined];
  try {
    const name = await save();
    toasts.saved(name);
    if (name !== null) emit('close');
  } catch (error) {
    failure.value = messageOf(error);
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <ModalDialog title="Export" :width="560" @close="$emit('close')">
    <form class="stack" @submit.prevent="submit">
      <p class="muted clip">{{ runTitle(run) }}</p>
      <div class="formats" role="radiogroup" aria-label="Format">
        <label v-for="([label, holds], name) in FORMATS" :key="name" class="row">
          <input
            v-model="format"
            type="radio"
            name="format"
            :value="name"
            :autofocus="format === name"
            :disabled="isImpossible(name)"
          />
          <b>{{ label }}</b>
          <span class="muted small">{{
            isImpossible(name) ? 'This run has no dispatch to write' : (isDay && OF_A_DAY[name]) || holds
          }}</span>
        </label>
      </div>
      <div v-if="dispatch && takesMethod" class="pair small">
        <label
          >Method<select v-model="method">
            <option v-for="result in dispatches" :key="result.method" :value="result.method">
              {{ METHOD_NAMES[result.method] }}: {{ statusName(result).toLowerCase() }}
            </option>
          </select></label
        >
        <template v-if="format === 'csv'">
          <label
            >Layout<select v-model="layout">
              <option v-for="name in layouts" :key="name" :value="name">{{ LAYOUTS[name] }}</option>
            </select></label
          >
          <label
            >Separator<select v-model="csv.separator">
              <option value="comma">Comma</option>
              <option value="semicolon">Semicolon</option>
            </select></label
          >
          <label
            >Decimal mark<select v-model="csv.decimal">
              <option value="point">Point: 1234.5</option>
              <option value="comma">Comma: 1234,5</option>
            </select></label
          >
          <NoteLine class="whole">Where Excel writes 1234,5 it expects semicolons and decimal commas.</NoteLine>
        </template>
      </div>
      <label v-if="offersPso" class="row small">
        <input v-model="withPso" type="checkbox" />Include PSO, for comparison
      </label>
      <NoteLine v-if="failure" severity="error" boxed role="alert">{{ failure }}</NoteLine>
      <button class="primary" :disabled="isBusy || isImpossible(format)">
        <Download />{{ isBusy ? 'Preparing…' : 'Save…' }}
      </button>
    </form>
  </ModalDialog>
</template>

<style scoped>
form > p {
  margin-top: -10px;
}

.formats label {
  height: 28px;
}

b {
  width: 110px;
  font-weight: 500;
}

.whole {
  grid-column: 1 / -1;
}

button {
  align-self: end;
}
</style>
