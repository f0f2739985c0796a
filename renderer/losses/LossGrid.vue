<!-- The loss coefficients as a heat map, with asymmetric cells flagged. -->
<script setup lang="ts">
import { computed } from 'vue';
import { asymmetricPairs, differs } from '../../core/model/losses';
import { valueAt, type Path, type Problem } from '../../core/model/problem';
import type { DraftLosses, Entry } from '../../core/model/scenario';
import { decimalsFor, entryText } from '../components/entries';
import DataGrid from '../components/grid/DataGrid.vue';
import { labelWidthOf, type Block, type CellAddress, type GridCell } from '../components/grid/types';
import { cellPath } from './matrix';

const props = defineProps<{
  losses: DraftLosses;
  names: string[];
  label: string;
  hint?: string;
  isLocked?: boolean;
  problemAt?: (path: Path) => Problem | undefined;
}>();
defineEmits<{ write: [block: Block] }>();

const entries = computed(() => props.losses.B.flat());
const largest = computed(() =>
  entries.value.reduce<number>((most, entry) => Math.max(most, Math.abs(Number(entry)) || 0), 0),
);
const decimals = computed(() => ({ B: decimalsFor(entries.value), B0: decimalsFor(props.losses.B0 ?? []) }));
const columns = computed(() => {
  const width = 36 + 8 * Math.max(3, decimals.value.B, decimals.value.B0);
  return props.names.map((label) => ({ label, meaning: label, width, type: 'number' }) as const);
});

function heat(entry: number): string {
  return `rgb(var(--heat-${entry < 0 ? 'negative' : 'positive'}) / ${0.6 * Math.sqrt(Math.abs(entry) / (largest.value || 1))})`;
}

function cell(row: number, column: number): GridCell {
  const path = cellPath(props.names.length, row, column);
  if (!path) return { text: '', value: '', isLocked: true };
  const entry = (valueAt(props.losses, path) as Entry | undefined) ?? 0;
  const plain = {
    value: entry,
    isLocked: props.isLocked,
    problem: props.problemAt?.(path),
    background: 'transparent',
  };
  if (path[0] !== 'B')
    return { ...plain, text: entryText(entry, path[0] === 'B0' ? decimals.value.B0 : decimalsFor([entry])) };

  const mirror = props.losses.B[column][row];
  const isAsymmetric = typeof entry === 'number' && typeof mirror === 'number' && differs(entry, mirror);
  return {
    ...plain,
    text: entryText(entry, decimals.value.B),
    background: heat(Number(entry) || 0),
    problem: isAsymmetric
      ? {
          severity: 'notice',
          text: `Asymmetric: ${props.names[column]}–${props.names[row]} is ${mirror}. The mean of the two is used.`,
        }
      : plain.problem,
  };
}

/** A problem with the matrix as a whole leads to its first asymmetric cell, if it has one. */
function cellOf([, , part, first = 0, second = 0]: Path): CellAddress | undefined {
  const size = props.names.length;
  if (part === 'B') return { row: Number(first), column: Number(second) };
  if (part === 'B0' || part === 'B00') return { row: part === 'B0' ? size : size + 1, column: Number(first) };
  if (part !== undefined) return undefined;
  const [row = 0, column = 0] = asymmetricPairs(props.losses.B.map((line) => line.map(Number))).at(0) ?? [];
  return { row, column };
}
</script>

<template>
  <DataGrid
    class="small"
    :label="label"
    :hint="hint"
    :columns="columns"
    :row-count="names.length + 2"
    :label-width="labelWidthOf(names)"
    :row-label="(row) => [...names, 'B0', 'B00'][row]"
    :cell="cell"
    :cell-of="cellOf"
    @write="!isLocked && $emit('write', $event)"
  />
</template>
