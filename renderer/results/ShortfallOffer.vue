<!-- For an infeasible run: sets the prices of a shortfall in the scenario, and solves it. -->
<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, reactive } from 'vue';
import type { Run } from '../../core/bridge/records';
import { SCENARIO_FIELDS } from '../../core/model/fields';
import { LARGEST_NUMBER, unitOf } from '../../core/model/scenario';
import { parseNumber } from '../../core/numbers';
import { offeredPrices, type ShortfallPrice } from '../../core/report/remedy';
import NoteLine from '../components/NoteLine.vue';
import { useRuns } from '../stores/runs';

const props = defineProps<{ run: Run }>();
const runs = useRuns();

const typed = reactive<Partial<Record<ShortfallPrice, string>>>({});
const fields = computed(() =>
  Object.entries(offeredPrices(props.run.scenario, props.run.results)).map(([key, offered]) => {
    const name = key as ShortfallPrice;
    const text = typed[name] ?? String(offered);
    const price = parseNumber(text) ?? NaN;
    return { name, text, price, isValid: price > 0 && price <= LARGEST_NUMBER };
  }),
);
const isValid = computed(() => fields.value.every((field) => field.isValid));

function submit() {
  if (isValid.value) return runs.solvePriced(Object.fromEntries(fields.value.map(({ name, price }) => [name, price])));
}
</script>

<template>
  <form v-if="fields.length > 0" class="card stack" aria-label="Price the shortfall" @submit.prevent="submit">
    <p>
      With a price on the shortfall, the schedule meets all that it can and shows what is left. The price is saved in
      the scenario, and its charge is never counted as cost.
    </p>
    <div class="row">
      <label v-for="field in fields" :key="field.name" class="row">
        {{ SCENARIO_FIELDS[field.name].label }}
        <input
          class="number"
          inputmode="decimal"
          data-own-undo
          :value="field.text"
          :aria-invalid="!field.isValid"
          @input="typed[field.name] = ($event.target as HTMLInputElement).value"
        />
        <span class="muted">{{ unitOf(SCENARIO_FIELDS[field.name], run.scenario) }}</span>
      </label>
      <button class="primary" :disabled="!isValid"><Play />Solve with the shortfall priced</button>
    </div>
    <NoteLine v-if="!isValid" severity="error" role="alert">Give a price above 0, such as 10000.</NoteLine>
  </form>
</template>

<style scoped>
form {
  gap: 8px;
  padding: 10px 14px 12px;
}

div.row {
  flex-wrap: wrap;
  gap: 8px 20px;
}

label > input.number {
  width: 84px;
}
</style>
