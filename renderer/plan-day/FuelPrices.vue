<script setup lang="ts">
import { reactive } from 'vue';
import { toEntry } from '../../core/formats/number';
import { FUEL_FIELDS } from '../../core/model/fields';
import { perFuel, type DraftFuel } from '../../core/model/fuel-edits';
import { currencyOf, type Draft, type Entry } from '../../core/model/scenario';

const props = defineProps<{ draft: Draft; prices: Map<string, Entry> }>();
const emit = defineEmits<{ price: [fuel: string, price: Entry | undefined] }>();

/** As typed, since "4." would otherwise lose its point. */
const texts = reactive(new Map<string, string>());

const shown = ({ price }: DraftFuel) => (Array.isArray(price) ? '' : String(price));
const unitOf = (fuel: DraftFuel) => perFuel(FUEL_FIELDS.price, fuel)?.replace('¤', () => currencyOf(props.draft));

function type({ name }: DraftFuel, event: Event) {
  const { value } = event.target as HTMLInputElement;
  texts.set(name, value);
  emit('price', name, toEntry(value));
}
</script>

<template>
  <div class="fields">
    <label v-for="fuel in draft.fuels" :key="fuel.name">
      <span class="clip" :title="`${fuel.name}, ${unitOf(fuel)}`">
        {{ fuel.name }} <span class="muted">{{ unitOf(fuel) }}</span>
      </span>
      <input
        class="number"
        inputmode="decimal"
        :value="texts.get(fuel.name) ?? shown(fuel)"
        :placeholder="shown(fuel) || 'by period'"
        :aria-invalid="typeof prices.get(fuel.name) === 'string'"
        @input="type(fuel, $event)"
      />
    </label>
  </div>
</template>

<style scoped>
.clip {
  display: block;
}

.fields {
  padding: 2px 0;
}
</style>
