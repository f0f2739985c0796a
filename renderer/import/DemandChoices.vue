<!-- Which columns and rows of a table of periods to take, and in what time zone. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../core/import';
import type { Choices } from '../../core/import/reading';
import { timeZones } from '../demand/zones';
import { isAsked } from './asked';
import ChoiceGroup from './ChoiceGroup.vue';

const props = defineProps<{ preview: Preview; demand: NonNullable<Preview['demand']>; choices: Choices }>();
const emit = defineEmits<{ choose: [change: Choices] }>();

const input = (event: Event) => event.target as HTMLInputElement;
const rowsError = computed(() =>
  props.preview.errors.find((error) => error.choice !== 'demandColumns' && isAsked(error, props.preview)),
);
const days = computed(() =>
  (props.choices.fillsDay ?? props.demand.span?.[0] === props.demand.span?.[1]) ? undefined : props.demand.span,
);
const numbers = computed(() => {
  const { selection, fillsDay, firstPeriod, lastPeriod } = props.choices;
  const isPlaced = fillsDay && !rowsError.value && (firstPeriod ?? lastPeriod) === undefined;
  return props.demand.span || selection || isPlaced ? undefined : props.demand.numbers;
});
/** The preview may be a tick of a box behind. */
const chosen = computed(() => {
  const { demandColumns } = props.choices;
  return demandColumns?.every((name) => props.demand.columns.includes(name)) ? demandColumns : props.demand.chosen;
});
const hasAll = computed(() => chosen.value.length === props.demand.columns.length);

function toggleColumn(name: string) {
  const others = chosen.value.filter((each) => each !== name);
  emit('choose', { demandColumns: others.length < chosen.value.length ? others : [...others, name] });
}

/** A date that is still being typed, as in the year 0020, is outside the table. */
function chooseDay(end: 'from' | 'to', event: Event) {
  const { value, validity } = input(event);
  const { from, to = '' } = props.choices;
  if (!validity.valid) return;
  if (!value) emit('choose', { [end]: undefined });
  else if (end === 'to') emit('choose', { to: value, from: from && from > value ? value : from });
  // Most people want one day, so the last follows the first until it is set apart.
  else emit('choose', { from: value, to: to !== from && to > value ? to : value });
}

function choosePeriod(end: 'firstPeriod' | 'lastPeriod', event: Event) {
  const { value, validity } = input(event);
  if (validity.valid) emit('choose', { [end]: value ? Number(value) : undefined });
}
</script>

<template>
  <ChoiceGroup
    v-if="demand.columns.length > 1"
    legend="Columns that add up to the demand"
    :is-open="chosen.length === 0 && !demand.change"
  >
    <div class="row columns">
      <label class="row all">
        <input
          type="checkbox"
          :checked="hasAll"
          @change="emit('choose', { demandColumns: hasAll ? [] : demand.columns })"
        />
        All
      </label>
      <label v-for="name in demand.columns" :key="name" class="row">
        <input type="checkbox" :checked="chosen.includes(name)" @change="toggleColumn(name)" />
        {{ name }}
      </label>
    </div>
  </ChoiceGroup>
  <ChoiceGroup
    v-if="days"
    :legend="rowsError?.text ?? `The table runs from ${days[0]} to ${days[1]}`"
    :is-open="!!rowsError"
  >
    <div class="pair">
      <label v-for="(label, end) in { from: 'First day', to: 'Last day' }" :key="end">
        {{ label }}
        <input type="date" :min="days[0]" :max="days[1]" :value="choices[end]" @change="chooseDay(end, $event)" />
      </label>
    </div>
  </ChoiceGroup>
  <ChoiceGroup
    v-else-if="numbers && numbers[0] < numbers[1]"
    :legend="rowsError?.text ?? `The table has periods ${numbers[0]} to ${numbers[1]}`"
    :is-open="!!rowsError"
  >
    <div class="pair">
      <label v-for="(label, end, k) in { firstPeriod: 'First period', lastPeriod: 'Last period' }" :key="end">
        {{ label }}
        <input
          type="number"
          class="number"
          min="0"
          :placeholder="String(numbers[k])"
          :value="choices[end]"
          @change="choosePeriod(end, $event)"
        />
      </label>
    </div>
  </ChoiceGroup>
  <label v-if="demand.isUndated">
    First day
    <input
      type="date"
      :value="choices.from ?? preview.draft.start?.slice(0, 10)"
      @change="emit('choose', { from: input($event).value })"
    />
  </label>
  <label v-if="demand.span || (demand.isUndated && preview.draft.start)">
    {{ choices.fillsDay ? "The table's time zone" : 'Time zone' }}
    <select
      :value="choices.timeZone ?? preview.draft.timeZone ?? ''"
      @change="emit('choose', { timeZone: input($event).value || undefined })"
    >
      <option value="">As the table has it</option>
      <option v-for="zone in timeZones(preview.draft.timeZone)" :key="zone">{{ zone }}</option>
    </select>
  </label>
</template>

<style scoped>
.columns {
  flex-wrap: wrap;
  gap: 2px 14px;
  max-height: 120px;
  margin: -4px;
  padding: 4px;
  overflow-y: auto;
}

.all {
  font-weight: 600;
}
</style>
