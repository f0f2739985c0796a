<!-- The files of an import in the order of reading, each with what it holds or needs. -->
<script setup lang="ts">
import { Check, CircleAlert, CircleQuestionMark, Ellipsis, TriangleAlert, X } from '@lucide/vue';
import type { Step } from '../../core/import/batch';
import { isAsked } from './asked';
import type { ImportFile } from './files';

const HOLDS = { whole: 'Whole scenario', fleet: 'Units', demand: 'Demand', update: 'Updates', losses: 'Losses' };

defineProps<{ files: ImportFile[]; steps: Step[]; shown?: number }>();
defineEmits<{ pick: [index: number]; remove: [index: number] }>();

function stateOf({ preview, recalled, stage = 'whole' }: Step) {
  if (!preview) return { icon: Ellipsis, text: 'Waits for the others' };
  if (!preview.errors.every((error) => isAsked(error, preview)))
    return { icon: CircleAlert, text: 'Has errors', tone: 'is-error' };
  if (!preview.isClear) return { icon: CircleQuestionMark, text: 'Needs an answer', tone: 'is-notice' };
  const holds = preview.format ?? (stage === 'update' && preview.demand ? 'Forecasts or prices' : HOLDS[stage]);
  if (preview.notices.some(({ rank }) => rank === 'lost'))
    return { icon: TriangleAlert, text: `${holds}, see notices`, tone: 'is-notice' };
  return { icon: Check, text: Object.keys(recalled).length > 0 ? `${holds}, as last time` : holds };
}
</script>

<template>
  <ul aria-label="Files, in the order of reading">
    <li v-for="step in steps" :key="step.index" class="row" :class="{ shown: step.index === shown }">
      <button
        class="quiet file"
        :aria-current="step.index === shown"
        :title="files[step.index].given.name"
        @click="$emit('pick', step.index)"
      >
        <span class="clip">{{ files[step.index].given.name }}</span>
        <span class="row small" :class="stateOf(step).tone ?? 'muted'">
          <component :is="stateOf(step).icon" />{{ stateOf(step).text }}
        </span>
      </button>
      <button class="quiet" :aria-label="`Remove ${files[step.index].given.name}`" @click="$emit('remove', step.index)">
        <X />
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
  gap: 6px;
  max-height: 98px;
  overflow-y: auto;
}

li.row {
  gap: 0;
  padding-right: 2px;
  border: 1px solid var(--line);
  border-radius: 6px;
}

li.shown {
  border-color: var(--line-strong);
  background: var(--selected);
}

button.file {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  gap: 0;
  align-content: center;
  min-width: 0;
  height: 44px;
  text-align: left;
}

.file .row {
  gap: 4px;
  font-weight: 400;
}

.file svg {
  width: 13px;
  height: 13px;
}
</style>
