<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { insertPoint } from '../../core/model/cost-forms';
import FieldInput from '../components/FieldInput.vue';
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
</script>

<template>
  <div class="points">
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
  gap: 4px;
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
