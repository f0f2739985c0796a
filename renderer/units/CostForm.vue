<!-- A unit's cost curve or its heat curve, in any of the three forms. -->
<script setup lang="ts">
import { computed } from 'vue';
import { COST_FORMS, costIn, formOf, withCurve, type CostForm, type CurveName } from '../../core/model/cost-forms';
import { fuelOf } from '../../core/model/fuel-edits';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { drawable } from './drawable';
import FormSection from './FormSection.vue';
import PointFields from './PointFields.vue';
import SegmentFields from './SegmentFields.vue';
import TermFields from './TermFields.vue';

const props = defineProps<{ index: number; curve: CurveName }>();
const editor = useEditor();
const toasts = useToasts();

const title = computed(() => (props.curve === 'heat' ? 'Heat' : 'Cost'));
const unit = computed(() => withCurve(editor.draft.units[props.index], props.curve));
/** What a heat curve is measured in. */
const measure = computed(() => (props.curve === 'heat' ? fuelOf(editor.draft, unit.value)?.unit || 'fuel' : undefined));
const path = computed(() => ['draft', 'units', props.index, props.curve]);
const problems = computed(() =>
  [[], ['segments'], ['points']].flatMap((part) => editor.problemAt([...path.value, ...part]) ?? []),
);

const form = computed({
  get: () => formOf(unit.value.cost),
  set: (next: CostForm) => {
    const curve = costIn(next, unit.value, drawable(unit.value));
    editor.edit(({ draft }) => (draft.units[props.index][props.curve] = curve));
    if (next === 'points')
      toasts.say('The points were read off the curve, and straight lines join them. Undo brings the curve back.');
    if (next === 'terms') toasts.say('The curve takes the terms of the first segment. Undo brings the others back.');
  },
});
</script>

<template>
  <FormSection :title="title">
    <template #actions>
      <select v-model="form" :aria-label="`${title} form`" :data-path="path.join('/')">
        <option v-for="(label, name) in COST_FORMS" :key="name" :value="name">
          {{ curve === 'heat' && name === 'segments' ? 'Segments' : label }}
        </option>
      </select>
    </template>
    <TermFields v-if="form === 'terms'" :path="path" :measure="measure" />
    <SegmentFields v-else-if="form === 'segments'" :index="index" :curve="curve" :measure="measure" />
    <PointFields v-else :index="index" :curve="curve" :measure="measure" />
    <NoteLine v-for="{ severity, text } in problems" :key="text" :severity="severity">{{ text }}</NoteLine>
  </FormSection>
</template>

<style scoped>
select {
  width: 140px;
}
</style>
