<script setup lang="ts">
import { computed } from 'vue';
import { sum } from '../../core/math';
import { hasCommitment, valueIn } from '../../core/model/scenario';
import { count, mw } from '../../core/text';
import { useEditor } from '../stores/editor';
import UnitGrid from '../units/UnitGrid.vue';
import PlannedSchedule from './PlannedSchedule.vue';

const editor = useEditor();

const hasStorage = computed(() => editor.draft.units.some(({ storage }) => storage));

const total = computed(() => {
  const { units, demand } = editor.draft;
  const outputs = units.map(({ ramp }) => ramp?.initial).filter((output) => typeof output === 'number');
  if (outputs.length === 0) return 'No unit has an initial output.';
  const first = valueIn(demand, 0);
  const against = typeof first === 'number' ? ` The first period's demand is ${mw(first)}.` : '';
  return `${outputs.length} of ${count(units.length, 'unit')} start from ${mw(sum(outputs))} in all.${against}`;
});
</script>

<template>
  <div class="panes">
    <div class="main-pane">
      <UnitGrid page="initial-state" label="Initial state" hint="Type the values, or paste them from a spreadsheet." />
    </div>
    <aside
      class="side-pane stack"
      :class="{ 'wide-pane': !hasStorage && !hasCommitment(editor.draft) }"
      aria-label="About the initial state"
    >
      <h2>{{ total }}</h2>
      <PlannedSchedule />
      <p class="muted">
        A unit ramps into the first period from its initial output. Without one, it may start anywhere within its
        limits.
      </p>
      <p v-if="hasCommitment(editor.draft)" class="muted">
        For a unit with commitment, give the hours that it has been on, or minus the hours that it has been off. They
        count towards its minimum times and its start cost. Without them it has always been on, or always off if its
        initial output is 0.
      </p>
      <p v-if="hasStorage" class="muted">
        Storage starts from its initial content, and ends with at least as much unless it has a final content.
      </p>
      <p class="muted">Plan a day fills these in from the schedule of the day before.</p>
    </aside>
  </div>
</template>

<style scoped>
aside.side-pane {
  gap: 8px;
  padding: 14px 16px;
}

p {
  max-width: 520px;
}
</style>
