<!-- When a re-dispatch starts, and how long its periods are. -->
<script setup lang="ts">
import { computed } from 'vue';
import { periodLabels } from '../../core/model/clock';
import type { Scenario } from '../../core/model/scenario';
import NoteLine from '../components/NoteLine.vue';
import { selectField } from '../shell/focus';
import type { RedispatchForm } from './form';

const props = defineProps<{ scenario: Scenario }>();
const form = defineModel<RedispatchForm>({ required: true });

const labels = periodLabels(props.scenario);
const error = computed(() => (form.value.showsTimeError ? form.value.moments.error : undefined));
const periods = computed(() =>
  form.value.hasClock ? (form.value.moments.value ?? []).map(({ period }) => period) : [...labels.keys()],
);
const choosePeriod = (event: Event) => (form.value.entered.period = Number((event.target as HTMLSelectElement).value));
</script>

<template>
  <div class="when row">
    <label v-if="form.hasClock" class="row">
      <b>Time</b>
      <input
        v-model="form.entered.time"
        class="time number"
        placeholder="HH:MM"
        :autofocus="form.entered.time === ''"
        :aria-invalid="error !== undefined"
        @input="form.showsTimeError = false"
        @change="form.showsTimeError = true"
        @keydown.enter.exact.prevent="selectField('unit-search')"
      />
    </label>
    <label v-if="!form.hasClock || periods.length > 1" class="row">
      <b>{{ form.hasClock ? 'In period' : 'From period' }}</b>
      <select
        :value="form.moment?.period"
        :autofocus="!form.hasClock"
        :aria-invalid="error !== undefined"
        @change="choosePeriod"
      >
        <option v-for="period in periods" :key="period" :value="period">{{ labels[period] }}</option>
      </select>
    </label>
    <NoteLine v-if="error" severity="error" role="alert">{{ error }}</NoteLine>
    <div v-else-if="form.starts.length > 1" class="choices" role="radiogroup" aria-label="Periods">
      <b>Periods</b>
      <label v-for="{ minutes, time } in form.starts" :key="minutes">
        <input
          type="radio"
          name="minutes"
          :checked="minutes === form.start?.minutes"
          @change="form.entered.minutes = minutes"
        />
        {{ minutes }} min
        <span class="muted">from {{ time }}</span>
      </label>
    </div>
    <span v-else-if="form.start?.time" class="muted">Starts with the period at {{ form.start.time }}.</span>
    <span v-else-if="form.hasClock" class="muted">The periods run from {{ labels[0] }} to {{ labels.at(-1) }}.</span>
  </div>
</template>

<style scoped>
.when {
  flex-wrap: wrap;
  gap: 6px 16px;
}

b {
  font-weight: 600;
  white-space: nowrap;
}

label > input.time {
  width: 72px;
}
</style>
