<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import { parseClipboard } from '../../core/formats/table';
import { insertPoint } from '../../core/model/cost-forms';
import FieldInput from '../components/FieldInput.vue';
import { hasHeader } from '../components/grid/blocks';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

const props = defineProps<{ index: number }>();
const editor = useEditor();

const rows = computed(() =>
  (editor.draft.units[props.index].cost.points ?? []).map((_, point) => {
    const path = ['draft', 'units', props.index, 'cost', 'points', point];
    return { path, problem: editor.problemAt([...path, 0]) ?? editor.problemAt([...path, 1]) };
  }),
);

const insert = (point: number) => editor.edit(({ draft }) => insertPoint(draft.units[props.index], point));
const remove = (point: number) => editor.edit(({ draft }) => draft.units[props.index].cost.points?.splice(point, 1));

/** Two columns from a spreadsheet replace the points. */
function paste(event: ClipboardEvent) {
  const cells = parseClipboard(event.clipboardData?.getData('text/plain') ?? '');
  if (cells.flat().length < 2) return;
  event.preventDefault();
  const lines = hasHeader(cells) ? cells.slice(1) : cells;
  if (lines.length < 2 || lines.some((line) => line.length !== 2))
    throw new InputError('Nothing was pasted: copy two columns, output and total cost, with a row for every point.');
  const mark = decimalMarkOf(lines.flat());
  const points = lines.map((line) => line.map((text) => toEntry(text, mark) ?? ''));
  editor.set(['draft', 'units', props.index, 'cost', 'points'], points);
}
</script>

<template>
  <div class="points" @paste="paste">
    <span>Output <small class="muted">MW</small></span>
    <span class="rest"
      >Total cost <small class="muted">{{ editor.currency }}/h</small></span
    >
    <template v-for="({ path, problem }, k) in rows" :key="k">
      <FieldInput :path="[...path, 0]" :aria-label="`Point ${k + 1} output, MW`" />
      <FieldInput :path="[...path, 1]" :aria-label="`Point ${k + 1} cost`" />
      <button
        class="quiet"
        :aria-label="`Add a point after point ${k + 1}`"
        title="Add a point below"
        data-repeats
        @click="insert(k + 1)"
      >
        <Plus />
      </button>
      <button
        class="quiet"
        :aria-label="`Delete point ${k + 1}`"
        title="Delete point"
        :disabled="rows.length <= 2"
        @click="remove(k)"
      >
        <Trash2 />
      </button>
      <NoteLine v-if="problem" class="whole" :severity="problem.severity">{{ problem.text }}</NoteLine>
    </template>
  </div>
</template>

<style scoped>
.points {
  display: grid;
  grid-template-columns: 1fr 1fr auto auto;
  flex: none;
  gap: 4px;
  max-height: 190px;
  overflow-y: auto;
}

span {
  font-size: 11.5px;
}

.rest {
  grid-column: 2 / -1;
}

.whole {
  grid-column: 1 / -1;
}
</style>
