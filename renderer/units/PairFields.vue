<!-- A list of pairs of numbers, with a row for each. Two columns from a spreadsheet replace them. -->
<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '../../core/errors';
import { decimalMarkOf, toEntry } from '../../core/formats/number';
import { parseClipboard } from '../../core/formats/table';
import { valueAt, type Path } from '../../core/model/problem';
import { capitalised } from '../../core/text';
import FieldInput from '../components/FieldInput.vue';
import { hasHeader } from '../components/grid/blocks';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

const props = defineProps<{
  path: Path;
  /** What one pair is called. */
  noun: string;
  /** `name` follows the noun and its number in the name of an input. */
  columns: { label: string; unit: string; name: string }[];
  least: number;
}>();
defineEmits<{ insert: [index: number] }>();
const editor = useEditor();

const pairs = computed(() => (valueAt(editor.document, props.path) ?? []) as unknown[]);
const rows = computed(() =>
  pairs.value.map((_, k) => {
    const path = [...props.path, k];
    return { path, problem: editor.problemAt([...path, 0]) ?? editor.problemAt([...path, 1]) };
  }),
);
const title = computed(() => capitalised(props.noun));

function replace(list: unknown[]) {
  editor.endStep();
  editor.set(props.path, list.length > 0 ? list : undefined);
  editor.endStep();
}

function paste(event: ClipboardEvent) {
  const cells = parseClipboard(event.clipboardData?.getData('text/plain') ?? '');
  if (cells.flat().length < 2) return;
  event.preventDefault();
  const lines = hasHeader(cells) ? cells.slice(1) : cells;
  const wanted = props.columns.map(({ label }) => label.toLowerCase()).join(' and ');
  if (lines.length < props.least || lines.some((line) => line.length !== 2))
    throw new InputError(`Nothing was pasted: copy two columns, ${wanted}, with a row for every ${props.noun}.`);
  const mark = decimalMarkOf(lines.flat());
  replace(lines.map((line) => line.map((text) => toEntry(text, mark) ?? '')));
}
</script>

<template>
  <div class="pairs" @paste="paste">
    <span v-for="({ label, unit }, k) in columns" :key="label" :class="{ rest: k > 0 }">
      {{ label }} <small class="muted">{{ unit }}</small>
    </span>
    <template v-for="(row, k) in rows" :key="k">
      <FieldInput
        v-for="({ name }, place) in columns"
        :key="name"
        :path="[...row.path, place]"
        :aria-label="`${title} ${k + 1} ${name}`"
      />
      <button
        class="quiet"
        :aria-label="`Add a ${noun} after ${noun} ${k + 1}`"
        :title="`Add a ${noun} below`"
        data-repeats
        @click="$emit('insert', k + 1)"
      >
        <Plus />
      </button>
      <button
        class="quiet"
        :aria-label="`Delete ${noun} ${k + 1}`"
        :title="`Delete ${noun}`"
        :disabled="rows.length <= least"
        @click="replace(pairs.filter((_, index) => index !== k))"
      >
        <Trash2 />
      </button>
      <NoteLine v-if="row.problem" class="whole" :severity="row.problem.severity">{{ row.problem.text }}</NoteLine>
    </template>
  </div>
</template>

<style scoped>
.pairs {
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
