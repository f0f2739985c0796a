<script setup lang="ts">
import { computed } from 'vue';
import { pasteTable } from '../../core/import/demand/paste';
import { clamp } from '../../core/math';
import { periodLabels } from '../../core/model/clock';
import type { Path } from '../../core/model/problem';
import { unitOf, valueIn, type Entry, type Series } from '../../core/model/scenario';
import { TOLERANCE } from '../../core/model/tolerances';
import { figure } from '../../core/report/tables';
import { mw } from '../../core/text';
import { computedCell, decimalsFor, entryText } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import { labelWidthOf, type Block, type CellAddress, type GridCell, type GridColumn } from '../components/grid/types';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import { useCapacity } from './capacity';
import { useRetiming } from './retiming';
import { needsImport, seriesColumns, writeSeries } from './series';

const USUAL_WIDTH = 74;
const MAX_WIDTH = 164;
const COMPUTED = [
  { label: 'Capacity', unit: 'MW', meaning: 'The most that the available units can deliver after losses' },
  { label: 'Spare', unit: 'MW', meaning: 'Capacity less demand' },
];

const editor = useEditor();
const toasts = useToasts();
const view = useView();
const capacity = useCapacity();
const retiming = useRetiming();

const labels = computed(() => periodLabels(editor.draft));
const inputs = computed(() =>
  seriesColumns(editor.draft).map((column) => {
    const values = (column.series.value ?? column.series.usual) as Series<Entry>;
    return { ...column, path: column.series.path, values, decimals: Math.min(3, decimalsFor([values].flat())) };
  }),
);
const columns = computed(() =>
  [...inputs.value, ...COMPUTED].map((column): GridColumn => ({
    label: column.label,
    meaning: column.meaning,
    unit: unitOf(column, editor.draft),
    width: clamp(10 + 8 * column.label.length, USUAL_WIDTH, MAX_WIDTH),
    type: 'number',
  })),
);

function capacityCell(period: number, isSpare: boolean): GridCell {
  const { range, demand = 0 } = capacity.periods.at(period) ?? {};
  if (!range || !isSpare) return computedCell(figure(range?.most.delivered, 1));
  const spare = range.most.delivered - demand;
  const severity = editor.draft.shortfallPrice === undefined ? 'error' : 'notice';
  const short = { severity, text: `Demand is ${mw(-spare)} more than the units can deliver.` } as const;
  return { ...computedCell(figure(spare, 1)), problem: spare < -TOLERANCE.balanceMw ? short : undefined };
}

/** The grid ends in a blank row, where typing adds a period. */
function cell(period: number, column: number): GridCell {
  const input = inputs.value.at(column);
  if (period === labels.value.length) return { text: '', value: '', isLocked: !input };
  if (!input) return capacityCell(period, column > inputs.value.length);
  const entry = valueIn(input.values, period) as Entry | undefined;
  const problem = editor.problemAt(['draft', ...input.path, period]) ?? editor.problemAt(['draft', ...input.path]);
  const ofReserve = input.path[0] === 'reserve' ? capacity.periods.at(period)?.reserveProblem : undefined;
  return { text: entryText(entry, input.decimals), value: entry ?? '', problem: problem ?? ofReserve };
}

function cellOf([, ...path]: Path): CellAddress | undefined {
  const column = inputs.value.findIndex((input) => input.path.every((key, k) => key === path[k]));
  return column < 0 ? undefined : { row: Number(path.at(inputs.value[column].path.length) ?? 0), column };
}

/** A table that leaves anything to ask, assume or refuse opens in the import's preview. */
function writeTable({ row, column, cells }: Block) {
  const selection = { period: row, series: inputs.value.slice(column).map(({ path }) => [...path]) };
  const contents = cells.map((line) => line.join('\t')).join('\n');
  const pasted = pasteTable(editor.draft, contents, selection);
  if (pasted) {
    editor.edit((document) => (document.draft = pasted.draft));
    toasts.say(pasted.change);
  } else view.importing = { part: 'demand', given: { name: '', contents }, choices: { selection } };
}

function write(block: Block) {
  if (needsImport(block.cells)) return writeTable(block);
  editor.edit(({ draft }) => {
    const note = writeSeries(draft, block);
    if (note) toasts.say(note);
  });
}
</script>

<template>
  <DataGrid
    label="Demand by period"
    hint="Type, or paste columns from a spreadsheet. Further rows add periods."
    :columns="columns"
    :row-count="labels.length + 1"
    :label-width="labelWidthOf(labels)"
    :row-label="(row) => labels.at(row) ?? '+'"
    :cell="cell"
    :cell-of="cellOf"
    @write="(block) => retiming.noted(() => write(block))"
  />
</template>
