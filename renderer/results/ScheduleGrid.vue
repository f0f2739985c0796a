<script setup lang="ts">
import { ChevronsDownUp, ChevronsUpDown } from '@lucide/vue';
import { computed, ref, shallowRef, watch } from 'vue';
import { folded } from '../../core/import/sheet';
import { periodLabels } from '../../core/model/clock';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import type { Scenario, Unit } from '../../core/model/scenario';
import { MARKS_MEANING } from '../../core/report/schedule';
import { shown } from '../../core/report/tables';
import { GROUPINGS, groupingsOf, IDLE, UnitSchedule } from '../../core/report/unit-schedule';
import { fixed } from '../../core/text';
import CopyButton from '../components/CopyButton.vue';
import { computedCell } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import {
  labelWidthOf,
  textWidth,
  type GridCell,
  type GridColumn,
  type RowFacts,
  type Selection,
} from '../components/grid/types';
import { ROW_HEIGHT } from '../components/grid/viewport';
import { useView } from '../stores/view';
import { useWhy } from '../stores/why';
import MethodChoice from './MethodChoice.vue';

/** More than are shown, so that a spreadsheet's sums agree with ours. */
const COPIED_DECIMALS = 4;
/** The heading, the hint and a scroll bar. */
const FRAME_PIXELS = 86;
const HINT = `${MARKS_MEANING} Click a cell, or press Enter, to open its period or fold its group.`;

const props = defineProps<{ scenario: Scenario; result: Result }>();
const emit = defineEmits<{ open: [period: number] }>();
const view = useView();
const why = useWhy();

const groupings = computed(() => groupingsOf(props.scenario));
const grouping = ref(groupings.value[0]);
const search = ref('');
const toggled = shallowRef(new Set<string>());
const selection = ref<Selection>({ row: 0, column: 0 });
watch([grouping, search], () => {
  toggled.value = new Set();
  selection.value = { row: 0, column: selection.value.column };
});

const arrangement = computed(() => {
  const wanted = folded(search.value);
  const passes = ({ name, plant, fuel, kind = 'thermal' }: Unit) =>
    [name, plant, fuel, kind].some((text) => text && folded(text).includes(wanted));
  return { grouping: grouping.value, passes: search.value.trim() ? passes : undefined, toggled: toggled.value };
});
const schedule = computed(() => new UnitSchedule(props.scenario, props.result));
const rows = computed(() => schedule.value.rows(arrangement.value));
/** Sizes go by the rows before any filter or fold, so that neither moves the page. */
const unfiltered = computed(() => schedule.value.rows({ grouping: grouping.value }));
const hasUnits = computed(() => rows.value.some(({ unit, key }) => (unit ?? key) !== undefined));
const groups = computed(() => rows.value.flatMap(({ key = IDLE }) => (key === IDLE ? [] : key)));
const isAllFolded = computed(() => groups.value.every((key) => toggled.value.has(key)));

const columns = computed(() => {
  const labels = periodLabels(props.scenario);
  // Of the units' figures only the largest is spelled, with room for a ramp's mark.
  const sums = [...schedule.value.above, ...schedule.value.below];
  const texts = labels.flatMap((_, period) => sums.map(({ at }) => shown(at(period))));
  const peak = Math.max(...props.result.periods.map(({ outputs }) => Math.max(...outputs.map(Math.abs))));
  const width = textWidth(texts.reduce((most, { length }) => Math.max(most, length), fixed(peak, 1).length + 2));
  return labels.map((label): GridColumn => ({
    label,
    unit: 'MW',
    type: 'number',
    width: Math.max(width, 16 + 7 * label.length),
  }));
});
const facts = computed((): RowFacts => {
  const most = Math.max(...unfiltered.value.map(({ energy = 0 }) => Math.abs(energy)));
  return {
    columns: [{ label: 'Energy', unit: 'MWh', width: textWidth(fixed(most, 1).length) }],
    of: (row) => [rows.value[row].energy === undefined ? '' : fixed(rows.value[row].energy, 1)],
  };
});
const labelWidth = computed(() => {
  const labels = [...unfiltered.value.map(({ label }) => label), ...props.scenario.units.map(({ name }) => name)];
  // Letters are narrower than the digits that this measures.
  return Math.ceil(0.85 * labelWidthOf(labels)) + 16 + facts.value.columns[0].width;
});
const height = computed(() => FRAME_PIXELS + ROW_HEIGHT * unfiltered.value.length);

function cell(row: number, period: number): GridCell {
  const { kind, at } = rows.value[row];
  const figure = at(period);
  const isShort = kind === 'shortfall' && Number(figure.value) > 0;
  return {
    ...computedCell(figure),
    isMuted: figure.word !== undefined,
    background: isShort ? 'var(--error-wash)' : figure.mark ? 'var(--selected)' : undefined,
  };
}

const rowClass = (row: number) => `is-${rows.value[row].kind}${rows.value[row].isFolded ? ' is-folded' : ''}`;

/** Without a period, it is the row's label that was clicked. */
function open(row: number, period?: number) {
  const { key, unit } = rows.value[row];
  if (key !== undefined) {
    const next = new Set(toggled.value);
    if (!next.delete(key)) next.add(key);
    toggled.value = next;
    return;
  }
  if (unit !== undefined) view.unit = unit;
  if (period !== undefined) emit('open', period);
  else if (unit !== undefined && props.scenario.units[unit].commitment) why.open(unit, 0);
}
</script>

<template>
  <section class="card">
    <header class="row">
      <h3 class="grow">
        Schedule by {{ METHOD_NAMES[result.method] }}{{ result.status === 'failed' ? ', which failed the check' : '' }}
      </h3>
      <MethodChoice class="methods" />
      <input
        v-model="search"
        class="small"
        type="search"
        placeholder="Unit, plant or fuel"
        aria-label="Filter the schedule"
      />
      <select v-model="grouping" class="small" aria-label="Group the units">
        <option v-for="each in groupings" :key="each" :value="each">{{ GROUPINGS[each] }}</option>
      </select>
      <button
        class="quiet small"
        :disabled="groups.length === 0"
        :aria-label="isAllFolded && groups.length > 0 ? 'Unfold the groups' : 'Fold the groups'"
        title="Fold or unfold every group"
        @click="toggled = new Set(isAllFolded ? [] : groups)"
      >
        <component :is="isAllFolded && groups.length > 0 ? ChevronsUpDown : ChevronsDownUp" />
      </button>
      <CopyButton :table="() => schedule.table(arrangement, COPIED_DECIMALS)" name="schedule" />
    </header>
    <div class="main-pane" :style="{ height: `${height}px` }">
      <DataGrid
        v-model:selection="selection"
        label="Schedule"
        opens-rows
        :hint="hasUnits ? HINT : 'No unit matches. Clear the filter.'"
        :columns="columns"
        :row-count="rows.length"
        :label-width="labelWidth"
        :row-label="(row) => rows[row].label"
        :row-class="rowClass"
        :facts="facts"
        :cell="cell"
        @open="open"
      />
    </div>
  </section>
</template>

<style scoped src="./schedule-grid.css"></style>
