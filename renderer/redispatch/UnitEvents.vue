<!-- The units that have tripped or are derated, with those that run first. -->
<script setup lang="ts">
import { computed, ref } from 'vue';
import { deratingIn } from '../../core/model/derating';
import { canRun } from '../../core/model/range';
import type { Scenario } from '../../core/model/scenario';
import { isRunning, type Solution } from '../../core/model/solution';
import { fixed, quoted } from '../../core/text';
import { selectField } from '../shell/focus';
import type { RedispatchForm } from './form';

const props = defineProps<{ scenario: Scenario; solution: Solution }>();
const form = defineModel<RedispatchForm>({ required: true });

const search = ref('');
const findsFirst = form.value.entered.time !== '';
const plain = (text: string) =>
  text
    .normalize('NFD')
    .replace(/\p{M}|\s/gu, '')
    .toLowerCase();

const period = computed(() => form.value.moment?.period);
const units = computed(() => {
  const { scenario, solution } = props;
  const at = period.value ?? 0;
  const rows = scenario.units.map((unit, index) => {
    const runs = isRunning(scenario, solution, at, index);
    const output = runs ? fixed(solution[at].outputs[index], 1) : canRun(unit, at) ? 'off' : 'outage';
    const keys = [unit.name, unit.plant ?? '', unit.fuel ?? ''].map(plain);
    const limit = Math.min(unit.pMax, Number(deratingIn(unit, at) ?? Infinity));
    return { unit, index, runs, keys, limit, output: period.value === undefined ? '–' : output };
  });
  return rows.sort((a, b) => Number(b.runs) - Number(a.runs));
});
const found = computed(() => units.value.filter(({ keys }) => keys.some((key) => key.includes(plain(search.value)))));

/** Enter ticks the unit that the search singles out: "coal 1" is Coal 1, and not Coal 12. */
function tickFound() {
  const text = plain(search.value);
  const named = found.value.filter(({ keys }) => keys[0] === text);
  const ending = found.value.filter(({ keys }) => keys[0].endsWith(text));
  const index = [found.value, named, ending].find((rows) => rows.length === 1)?.[0].index;
  if (index === undefined || text === '') return;
  if (!form.value.entered.tripped.includes(index)) form.value.entered.tripped.push(index);
  selectField('unit-search');
}

const isWrong = (index: number) => form.value.deratings.some(({ unit, error }) => unit === index && error);
</script>

<template>
  <div class="events">
    <input
      id="unit-search"
      v-model="search"
      type="search"
      aria-label="Find a unit"
      placeholder="Find a unit, plant or fuel. Enter ticks the unit that is found"
      :autofocus="findsFirst"
      @keydown.enter.exact.prevent="tickFound"
    />
    <div class="list">
      <table aria-label="Units">
        <thead>
          <tr>
            <th class="name">Tripped</th>
            <th class="number">Schedule<small>MW</small></th>
            <th v-if="form.outputs.value?.size" class="number">Present<small>MW</small></th>
            <th class="number">Max<small>MW</small></th>
            <th class="number">Derated to<small>MW</small></th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="{ unit, index, runs, output, limit } in found"
            :key="index"
            :class="{ 'is-selected': form.entered.tripped.includes(index) || form.derated.has(index) }"
          >
            <th scope="row" class="name">
              <label class="row">
                <input
                  v-model="form.entered.tripped"
                  type="checkbox"
                  :value="index"
                  :aria-label="`${unit.name} tripped`"
                />
                <span>
                  {{ unit.name }}
                  <span v-if="unit.plant && !unit.name.includes(unit.plant)" class="muted">{{ unit.plant }}</span>
                </span>
              </label>
            </th>
            <td class="number" :class="{ muted: !runs }">{{ output }}</td>
            <td v-if="form.outputs.value?.size" class="number">{{ fixed(form.outputs.value.get(index), 1) }}</td>
            <td class="number muted">{{ fixed(limit, 1) }}</td>
            <td class="number">
              <input
                v-model="form.entered.deratings[index]"
                class="limit number"
                inputmode="decimal"
                :aria-label="`${unit.name} derated to, in MW`"
                :aria-invalid="isWrong(index)"
                :disabled="form.entered.tripped.includes(index)"
              />
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="found.length === 0" class="muted">No unit has {{ quoted(search) }} in its name, plant or fuel.</p>
    </div>
  </div>
</template>

<style scoped>
.events {
  display: grid;
  grid-template-rows: auto minmax(0, 1fr);
  gap: 6px;
  min-height: 0;
}

.list {
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 6px;
  scroll-padding-top: 40px;
}

thead th {
  position: sticky;
  top: 0;
  padding-top: 4px;
  border: 0;
  background: var(--surface);
  box-shadow: inset 0 -1px var(--line-strong);
}

.name {
  width: 100%;
  white-space: normal;
}

.name .muted {
  margin-left: 4px;
  font-weight: 400;
}

td > input.limit.number {
  width: 72px;
  height: 22px;
  margin: 2px 0;
}

.limit:disabled {
  visibility: hidden;
}

p {
  padding: 10px;
}
</style>
