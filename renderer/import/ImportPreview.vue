<!-- Each part of an import as it was read. -->
<script setup lang="ts">
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import type { Preview } from '../../core/import';
import { PARTS, type Choices, type ImportError, type Part } from '../../core/import/reading';
import { ROLES } from '../../core/import/units/roles';
import { fits } from '../../core/model/losses';
import { tableOf } from '../../core/report/tables';
import ChartCard from '../components/charts/ChartCard.vue';
import FigureTable from '../components/FigureTable.vue';
import LossGrid from '../losses/LossGrid.vue';
import { costCurvesPlot, profilePlot } from './plots';
import RolePicker from './RolePicker.vue';
import SourceTable from './SourceTable.vue';

const TITLES = { units: 'Units', demand: 'Demand', losses: 'Losses' };

const props = defineProps<{ preview: Preview; choices: Choices; isTableOnly?: boolean }>();
defineEmits<{ choose: [change: Choices] }>();

const wanted = ref<Part>();
const isCase = computed(() => props.preview.parts.includes('case'));
const parts = computed(() =>
  PARTS.filter((part) => props.preview[part] ?? (isCase.value && part !== 'demand' && props.preview.draft[part])),
);
const part = computed(() => parts.value.find((each) => each === wanted.value) ?? parts.value.at(0));
const errors = computed(() => props.preview.errors.filter((error) => error.part === part.value));
const losses = computed(() => {
  const { draft } = props.preview;
  return draft.losses && fits(draft.losses, draft.units.length) ? draft.losses : undefined;
});
const isRead = computed(() => props.preview.errors.length === 0);

const changes = computed(() => {
  const rows = props.preview.units?.changes?.map(({ place, from, to }) => [place, from, to]);
  return rows && tableOf(['Input', 'Was', 'Now'], rows);
});

/** A picker is as wide as its choice, since the longest of all would leave room for few columns. */
const pickerWidth = (role: keyof typeof ROLES) => `${ROLES[role].label.length * 0.7 + 6.5}ch`;

const table = useTemplateRef<InstanceType<typeof SourceTable>>('table');

async function goTo(error: ImportError) {
  wanted.value = error.part;
  await nextTick();
  table.value?.goTo(error);
}
defineExpose({ goTo });
</script>

<template>
  <div v-if="parts.length > 1" class="row" role="radiogroup" aria-label="Part to show">
    <label v-for="each in parts" :key="each" class="row part">
      <input type="radio" name="part" :checked="each === part" @change="wanted = each" />
      {{ TITLES[each] }}
    </label>
  </div>
  <template v-if="part === 'units'">
    <div v-if="preview.units" class="frame">
      <SourceTable
        ref="table"
        v-slot="{ column }"
        label="Units as given"
        :view="preview.units"
        :errors="errors"
        :width="preview.units.roles.length"
        :doubtful="choices.otherColumns ? [] : preview.units.doubtful"
        :is-used="(column) => preview.units?.roles[column] !== '-'"
      >
        <RolePicker
          :aria-label="`Column ${column + 1} holds`"
          :style="{ minWidth: pickerWidth(preview.units.roles[column]) }"
          :units="preview.units"
          :column="column"
          :choices="choices"
          @choose="$emit('choose', $event)"
        />
      </SourceTable>
    </div>
    <div v-if="changes" class="changes" tabindex="0" role="region" aria-label="What changes">
      <FigureTable v-if="changes.rows.length > 0" title="What changes" :table="changes" />
      <p v-else class="muted">Nothing changes.</p>
    </div>
    <ChartCard
      v-else-if="isRead && !isTableOnly"
      title="Cost curves"
      :plot="costCurvesPlot(preview.draft)"
      :height="preview.units ? 150 : 400"
    />
  </template>
  <template v-else-if="part === 'demand' && preview.demand">
    <div class="frame"><SourceTable ref="table" label="Demand as given" :view="preview.demand" :errors="errors" /></div>
    <ChartCard
      v-if="isRead && !isTableOnly && preview.demand.chosen.length > 0"
      title="Demand"
      :plot="profilePlot(preview.draft)"
      :height="150"
    />
  </template>
  <div v-else-if="part === 'losses' && losses && isRead" class="frame">
    <LossGrid :losses="losses" :names="preview.draft.units.map(({ name }) => name)" label="Preview" is-locked />
  </div>
  <div v-else class="frame"><p class="muted">There is nothing to show until the errors are corrected.</p></div>
</template>

<style scoped>
.frame {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 6px;
}

.frame > p {
  margin: auto;
}

.changes {
  flex: none;
  max-height: 45%;
  overflow-y: auto;
}

.part {
  gap: 4px;
  margin-right: 8px;
}
</style>
