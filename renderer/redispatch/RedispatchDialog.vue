<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import { carryOverNote, redispatchWarnings, requestNotices, shortfallPriceNote } from '../../core/report/operating';
import { count, listed, mw } from '../../core/text';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useSubmit } from '../issue/submitting';
import { useOperations, type OperatingSchedule } from '../stores/operations';
import { useRuns } from '../stores/runs';
import { useRedispatchForm } from './form';
import TimeFields from './TimeFields.vue';
import UnitEvents from './UnitEvents.vue';

const props = defineProps<{ schedule: OperatingSchedule }>();
defineEmits<{ close: [] }>();
const operations = useOperations();
const runs = useRuns();

const { run, result, revision, issued } = props.schedule;
const { scenario } = run;
const form = useRedispatchForm(scenario);
const warnings = redispatchWarnings(run.id, result.method, runs.isStale, issued);
const notes = [carryOverNote(scenario), shortfallPriceNote(scenario)];
const notices = computed(() => requestNotices(scenario, { split: form.start?.split, outputs: form.outputs.value }));

/** All that is entered, since a search may hide some of it. */
const summary = computed(() => {
  const nameOf = (unit: number) => scenario.units[unit].name;
  const { tripped } = form.entered;
  const outputs = form.outputs.value?.size ?? 0;
  const parts = [
    tripped.length > 0 && `Out for the rest: ${listed(tripped.map(nameOf))}.`,
    form.derated.size > 0 &&
      `Derated: ${listed([...form.derated].map(([unit, to]) => `${nameOf(unit)} to ${mw(to)}`))}.`,
    outputs > 0 && `${count(outputs, 'present output')}.`,
  ];
  return parts.filter(Boolean).join(' ') || 'No unit has tripped or is derated.';
});

const element = useTemplateRef('element');
const { isBusy, failure, submit } = useSubmit(async () => {
  if (form.request) return operations.redispatch(form.request);
  form.showsTimeError = true;
  await nextTick();
  element.value?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
});
</script>

<template>
  <ModalDialog title="Re-dispatch from now" :width="940" @close="$emit('close')">
    <template #actions>
      <span class="muted">From {{ revision ? `revision ${revision.number}` : `run ${run.id}` }}</span>
    </template>
    <form
      ref="element"
      class="stack"
      @submit.prevent="submit"
      @keydown.ctrl.enter.prevent="submit"
      @keydown.meta.enter.prevent="submit"
    >
      <NoteLine v-for="text in warnings" :key="text" severity="notice" boxed>{{ text }}</NoteLine>
      <TimeFields :model-value="form" :scenario="scenario" />
      <div class="columns">
        <UnitEvents :model-value="form" :scenario="scenario" :solution="result.periods" />
        <div class="outputs">
          <label for="present-outputs"><b>Present outputs</b> <span class="muted">where they differ</span></label>
          <textarea
            id="present-outputs"
            v-model="form.entered.outputs"
            spellcheck="false"
            :placeholder="`Paste names and MW, a unit on each line:\n${scenario.units[0].name}  ${scenario.units[0].pMax}`"
            :aria-invalid="form.outputs.error !== undefined"
          />
          <NoteLine v-if="form.outputs.error" severity="error" role="alert">{{ form.outputs.error }}</NoteLine>
          <NoteLine v-for="text in notices" :key="text" severity="notice" role="status">{{ text }}</NoteLine>
          <p v-for="text in notes" :key="text" class="muted small">{{ text }}</p>
        </div>
      </div>
      <template v-for="{ unit, error } in form.deratings" :key="unit">
        <NoteLine v-if="error" severity="error" role="alert">{{ error }}</NoteLine>
      </template>
      <NoteLine v-if="failure" severity="error" boxed role="alert">{{ failure }}</NoteLine>
      <div class="row">
        <p class="grow" role="status">{{ summary }}</p>
        <button class="primary" :aria-disabled="isBusy"><Play />Solve the rest</button>
      </div>
    </form>
  </ModalDialog>
</template>

<style scoped>
/* A fixed height, so that nothing moves under the pointer while the list is searched. */
form.stack {
  gap: 10px;
  height: min(560px, 100vh - 106px);
}

.columns {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 270px;
  gap: 16px;
  min-height: 240px;
}

.outputs {
  display: flex;
  flex-direction: column;
  gap: 6px;
}

label {
  line-height: 28px;
}

b {
  font-weight: 600;
}

textarea {
  flex: 1;
  padding: 6px 8px;
  resize: none;
}

textarea[aria-invalid='true'] {
  border-color: var(--error);
  outline-color: var(--error);
}
</style>
