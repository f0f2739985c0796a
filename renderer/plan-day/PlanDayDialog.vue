<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, toRef } from 'vue';
import { operatingDayOf } from '../../core/bridge/records';
import { messageOf } from '../../core/errors';
import { periodStart } from '../../core/model/clock';
import { copiesText, dayName, lengthText } from '../../core/report/day-plan';
import { count, quoted } from '../../core/text';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { timeZones } from '../demand/zones';
import type { Planning } from '../stores/planning';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import DayChecklist from './DayChecklist.vue';
import ForecastFiles from './ForecastFiles.vue';
import { PERIOD_LENGTHS, usePlan } from './plan';

const props = defineProps<{ opened: Planning }>();
const emit = defineEmits<{ close: [] }>();
const runs = useRuns();
const view = useView();
const plan = usePlan(toRef(props, 'opened'));
const { base } = props.opened;
const baseDate = operatingDayOf(base)?.date;

const isCreating = ref(false);
const failure = ref<string>();
const isReady = computed(() => plan.day && !plan.isBusy && !plan.obstacle && !isCreating.value);

const summary = computed(() => copiesText(plan.copies) ?? 'Nothing is an unconfirmed copy.');

async function create(solves: boolean) {
  if (!isReady.value) return;
  isCreating.value = true;
  try {
    await plan.create();
  } catch (error) {
    [failure.value, isCreating.value] = [messageOf(error), false];
    return;
  }
  emit('close');
  view.open('demand');
  if (solves) await runs.solve();
}
</script>

<template>
  <ModalDialog
    title="Plan a day"
    :width="1180"
    @close="$emit('close')"
    @keydown.ctrl.enter="create(true)"
    @keydown.meta.enter="create(true)"
  >
    <template #actions>
      <span class="muted small clip" :title="base.draft.name">
        {{ count(base.draft.units.length, 'unit') }} from {{ quoted(base.draft.name) }}
      </span>
    </template>
    <div class="body">
      <div class="stack forecasts">
        <div class="row when small">
          <label class="date">
            Date
            <input v-model="plan.choice.date" type="date" min="1000-01-01" max="2999-12-31" autofocus />
          </label>
          <label>
            Period length
            <select v-model="plan.choice.minutes">
              <option v-for="length in PERIOD_LENGTHS" :key="length" :value="length">{{ length }} min</option>
            </select>
          </label>
          <label v-if="!base.draft.timeZone" class="date">
            Time zone
            <select v-model="plan.choice.timeZone">
              <option v-if="baseDate" :value="undefined">UTC{{ periodStart(base.draft, 0)?.slice(19) }}</option>
              <option v-for="zone in timeZones()" :key="zone">{{ zone }}</option>
            </select>
          </label>
          <p v-if="plan.day && plan.state" class="grow length">
            <b>{{ dayName(plan.state.date) }}</b> · {{ lengthText(plan.day.draft) }}
          </p>
        </div>
        <NoteLine v-if="plan.isPlanned && !isCreating" severity="notice">
          This day has a scenario already, which stays as it is.
        </NoteLine>
        <ForecastFiles :plan="plan" />
      </div>
      <DayChecklist :plan="plan" :base="base.draft" :copied-from="baseDate" />
    </div>
    <footer class="row">
      <p class="grow small" :class="failure ? 'is-error' : plan.obstacle && 'is-notice'" aria-live="polite">
        {{ failure ?? plan.obstacle ?? (plan.isBusy ? 'Reading…' : summary) }}
      </p>
      <button @click="$emit('close')">Cancel</button>
      <button :disabled="!isReady" @click="create(false)">Create</button>
      <button class="primary" :disabled="!isReady" @click="create(true)"><Play />Create and solve</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 390px;
  gap: 16px;
  height: min(620px, 100vh - 150px);
}

.forecasts {
  gap: 8px;
  min-height: 0;
}

.when {
  align-items: end;
}

.when label {
  flex: none;
  width: 92px;
}

.when .date {
  width: 136px;
}

.length {
  display: block;
  padding: 0 0 5px 4px;
}

b {
  font-weight: 600;
}
</style>
