<!-- The files of a planned day, with the importer's questions, and the demand and forecasts that the day would have. -->
<script setup lang="ts">
import { FilePlus } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, ref, useTemplateRef } from 'vue';
import { messageOf } from '../../core/errors';
import { call } from '../bridge';
import ChartCard from '../components/charts/ChartCard.vue';
import NoteLine from '../components/NoteLine.vue';
import FileList from '../import/FileList.vue';
import ImportChoices from '../import/ImportChoices.vue';
import ImportNotices from '../import/ImportNotices.vue';
import ImportPreview from '../import/ImportPreview.vue';
import RecalledNote from '../import/RecalledNote.vue';
import type { Plan } from './plan';
import { forecastPlot } from './plot';

/** In pixels: a chart's title and border. */
const CARD_FRAME = 46;

const props = defineProps<{ plan: Plan }>();
const work = computed(() => props.plan.work);
const preview = computed(() => work.value.step?.preview);
const table = useTemplateRef('table');
const { height } = useElementSize(useTemplateRef('picture'));
const failure = ref<string>();

/** A message behind the dialog would not be seen. */
async function chooseFiles() {
  failure.value = undefined;
  await call('file/openTable', 'files').then(work.value.add, (error: unknown) => (failure.value = messageOf(error)));
}
</script>

<template>
  <div class="row drop" :class="{ empty: work.files.length === 0 }">
    <FileList
      v-if="work.batch"
      class="grow"
      :files="work.files"
      :steps="work.batch.steps"
      :shown="work.step?.index"
      @pick="work.pick"
      @remove="work.remove"
    />
    <p v-else-if="work.files.length > 0" class="grow muted">
      {{ work.files.map(({ given }) => given.name).join(', ') }}
    </p>
    <p v-else class="grow">
      <b>Drop the forecast files here</b>
      <span class="muted small">Demand, wind, solar, prices or availability. A year's file gives this day.</span>
    </p>
    <button @click="chooseFiles"><FilePlus />Add files…</button>
  </div>
  <NoteLine v-if="failure" severity="error" role="alert">{{ failure }}</NoteLine>
  <div class="shown" :class="{ split: preview }">
    <div ref="picture" class="stack picture">
      <ImportPreview
        v-if="preview && !preview.isClear"
        ref="table"
        :key="work.step?.index"
        :preview="preview"
        :choices="work.choices"
        is-table-only
        @choose="work.choose"
      />
      <ChartCard
        v-else-if="plan.filled"
        title="Demand and forecasts"
        :subject="plan.filled.draft.name"
        :plot="forecastPlot(plan.filled)"
        :height="Math.max(120, Math.floor(height) - CARD_FRAME)"
      />
    </div>
    <div v-if="preview && work.step" :key="work.step.index" class="stack side small">
      <RecalledNote :step="work.step" @forget="work.forget" />
      <ImportChoices :preview="preview" :choices="work.choices" @choose="work.choose" />
      <ImportNotices
        :preview="preview"
        :flags="preview.lost.map((data) => `It removes ${data}.`)"
        @go-to="table?.goTo($event)"
      />
    </div>
  </div>
</template>

<style scoped>
.drop {
  flex: none;
  min-height: 46px;
}

.drop.empty {
  padding: 14px;
  border: 1px dashed var(--line-strong);
  border-radius: 8px;
  background: var(--panel);
}

.drop > .grow {
  flex: 1;
}

b {
  display: block;
  font-weight: 600;
}

.shown {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  gap: 10px;
  min-height: 0;
}

.split {
  grid-template-columns: minmax(0, 1fr) 250px;
}

.picture {
  overflow: hidden;
}

.side {
  gap: 8px;
  overflow-y: auto;
}

.side > * {
  flex: none;
}
</style>
