<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { StoredStudy } from '../../core/bridge/records';
import { parseNumber } from '../../core/formats/number';
import { bestScheduleTable, bestTable, studyTable, trialsTable } from '../../core/report/study-tables';
import { bestLine, studyLines, studyTitle, windowAdvice } from '../../core/report/study-words';
import { withColumns } from '../../core/report/tables';
import { rowLabels, subjectName } from '../../core/studies/plan';
import { SCHAFFER } from '../../core/studies/schaffer';
import { call } from '../bridge';
import ChartCard from '../components/charts/ChartCard.vue';
import CopyButton from '../components/CopyButton.vue';
import FigureTable from '../components/FigureTable.vue';
import NoteLine from '../components/NoteLine.vue';
import { useCsvOptions } from '../export/options';
import { useStudies } from '../stores/studies';
import { useToasts } from '../stores/toasts';
import { errorPlot, printedPlots, spreadPlot } from './plots';
import SwarmAnimation from './SwarmAnimation.vue';

const EXPORTS = { workbook: 'Excel', summary: 'Summary CSV', runs: 'Runs CSV' } as const;

const props = defineProps<{ study: StoredStudy }>();
const { form } = useStudies();
const toasts = useToasts();
const csv = useCsvOptions();

const picked = ref<number>();
const row = computed({ get: () => picked.value ?? props.study.best?.row ?? 0, set: (next) => (picked.value = next) });
const linesPerRow = computed(() => (props.study.plan.preset ? 2 : 1));
const isOver = computed(() => props.study.state !== 'running');
const target = computed(() => {
  const percent = parseNumber(form.target.replace(/%\s*$/, ''));
  return percent !== undefined && percent >= 0 ? percent : undefined;
});
const isEmpty = computed(() => isOver.value && !props.study.trials.flat().some(Boolean));
const advice = computed(() => windowAdvice(props.study, target.value ?? 0));
const best = computed(() => bestTable(props.study));
const schedule = computed(() => bestScheduleTable(props.study));
const runs = computed(() => {
  const table = trialsTable(props.study, [row.value]);
  return withColumns(table, [...table.columns.keys()].slice(1));
});

const save = async (as: keyof typeof EXPORTS) =>
  toasts.saved(await call('file/exportStudy', { id: props.study.id, as, options: { ...csv.value } }));
const savePdf = async () =>
  toasts.saved(await call('file/exportStudyPdf', { id: props.study.id, charts: await printedPlots(props.study) }));
</script>

<template>
  <header class="row">
    <h2 class="grow clip">Study {{ study.id }}: {{ subjectName(study.plan.subject) }}</h2>
    <template v-if="isOver && !isEmpty">
      <button @click="savePdf"><Download />PDF</button>
      <button v-for="(label, as) in EXPORTS" :key="as" @click="save(as)"><Download />{{ label }}</button>
    </template>
  </header>
  <NoteLine v-if="study.error" severity="error" boxed role="alert">{{ study.error }}</NoteLine>
  <NoteLine v-else-if="isEmpty" boxed>It was stopped before any run had finished.</NoteLine>
  <template v-if="!isEmpty">
    <div v-if="advice" class="row">
      <label class="row target"
        >Error to reach<input
          v-model="form.target"
          class="number"
          inputmode="decimal"
          :aria-invalid="target === undefined"
        />%</label
      >
      <b aria-live="polite">{{ target === undefined ? 'Give a percentage, such as 0.1.' : advice }}</b>
    </div>
    <FigureTable
      title="Study"
      :table="studyTable(study)"
      :is-muted="(line) => line % linesPerRow === 1"
      :selected="row * linesPerRow"
      @select="row = Math.floor($event / linesPerRow)"
    >
      <template #footer>
        <div class="lines muted small">
          <p v-for="line in studyLines({ ...study, error: undefined }).slice(study.error ? 1 : 0)" :key="line">
            {{ line }}
          </p>
        </div>
      </template>
    </FigureTable>
    <div class="pair">
      <ChartCard title="Error of the mean" :subject="studyTitle(study)" :plot="errorPlot(study)" :height="240" />
      <ChartCard title="Spread of the runs" :subject="studyTitle(study)" :plot="spreadPlot(study)" :height="240" />
    </div>
    <SwarmAnimation v-if="study.plan.subject === SCHAFFER && isOver" :plan="study.plan" />
    <FigureTable title="Runs" :table="runs">
      <template #controls>
        <select v-model="row" class="rows small" aria-label="Runs to show">
          <option v-for="(label, k) in rowLabels(study.plan)" :key="k" :value="k">{{ label }}</option>
        </select>
      </template>
    </FigureTable>
    <div v-if="best" class="pair">
      <FigureTable title="Best run" :table="best">
        <template #footer>
          <p class="lines small">{{ bestLine(study) }}</p>
        </template>
        <template v-if="schedule" #controls
          ><span class="muted small">Whole schedule</span><CopyButton :table="schedule" name="best schedule"
        /></template>
      </FigureTable></div
  ></template>
</template>

<style scoped>
h2 {
  font-size: 15px;
}

.target {
  margin-right: 8px;
  white-space: nowrap;
}

.target input.number {
  width: 64px;
}

b {
  font-weight: 600;
}

.lines {
  padding: 8px 8px 0;
}

select.rows {
  width: 190px;
  height: 24px;
}
</style>
