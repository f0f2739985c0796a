<script setup lang="ts">
import { computed } from 'vue';
import { COST_FORMS, costIn, formOf, type CostForm } from '../../core/model/cost-forms';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { drawable } from './drawable';
import PointFields from './PointFields.vue';
import SegmentFields from './SegmentFields.vue';
import TermFields from './TermFields.vue';

const props = defineProps<{ index: number }>();
const editor = useEditor();
const toasts = useToasts();

const unit = computed(() => editor.draft.units[props.index]);
const path = computed(() => ['draft', 'units', props.index, 'cost']);
const problems = computed(() =>
  [[], ['segments'], ['points']].flatMap((part) => editor.problemAt([...path.value, ...part]) ?? []),
);

const form = computed({
  get: () => formOf(unit.value.cost),
  set: (next: CostForm) => {
    const cost = costIn(next, unit.value, drawable(unit.value));
    editor.edit(({ draft }) => (draft.units[props.index].cost = cost));
    if (next === 'points')
      toasts.say('The points were read off the curve, and straight lines join them. Undo brings the curve back.');
    if (next === 'terms') toasts.say('The curve takes the terms of the first segment. Undo brings the others back.');
  },
});
</script>

<template>
  <div class="row heading">
    <h3 class="grow">Cost</h3>
    <select v-model="form" aria-label="Cost form" :data-path="path.join('/')">
      <option v-for="(label, name) in COST_FORMS" :key="name" :value="name">{{ label }}</option>
    </select>
  </div>
  <TermFields v-if="form === 'terms'" :path="path" />
  <SegmentFields v-else-if="form === 'segments'" :index="index" />
  <PointFields v-else :index="index" />
  <NoteLine v-for="{ severity, text } in problems" :key="text" :severity="severity">{{ text }}</NoteLine>
</template>

<style scoped>
.heading {
  margin-top: 4px;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

.heading select {
  width: 140px;
}
</style>
