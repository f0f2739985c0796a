<!-- A unit's cost curve or its heat curve, in any of the three forms. -->
<script setup lang="ts">
import { computed } from 'vue';
import { COST_FORMS, costIn, formOf, withCurve, type CostForm, type CurveName } from '../../core/model/cost-forms';
import { fuelOf } from '../../core/model/fuel-edits';
import NoteLine from '../components/NoteLine.vue';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { drawable } from './drawable';
import FormSection from './FormSection.vue';
import PointFields from './PointFields.vue';
import SegmentFields from './SegmentFields.vue';
import TermFields from './TermFields.vue';

const props = defineProps<{ index: number; curve: CurveName }>();
const consent = useConsent();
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

const form = computed(() => formOf(unit.value.cost));

function chooseForm(event: Event) {
  const select = event.target as HTMLSelectElement;
  const next = select.value as CostForm;
  const curve = costIn(next, unit.value, drawable(unit.value));
  const { segments = [], points = [] } = unit.value.cost;
  const isCutShort = next === 'terms' && (segments.length > 1 || points.length > 2);
  if (isCutShort) select.value = form.value;
  consent.ask(
    isCutShort
      ? `One curve takes the terms of the first segment, so this removes the others of ${unit.value.name}.`
      : undefined,
    () => editor.edit(({ draft }) => (draft.units[props.index][props.curve] = curve)),
  );
  if (next === 'points')
    toasts.say('The points were read off the curve, and straight lines join them. Undo brings the curve back.');
}
</script>

<template>
  <FormSection :title="title">
    <template #actions>
      <select :value="form" :aria-label="`${title} form`" :data-path="path.join('/')" @change="chooseForm">
        <option v-for="(label, name) in COST_FORMS" :key="name" :value="name">
          {{ curve === 'heat' && name === 'segments' ? 'Segments' : label }}
        </option>
      </select>
    </template>
    <TermFields v-if="form === 'terms'" :index="index" :path="path" :measure="measure" />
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
