<!-- A labelled field of the open document, with its unit and its problem. -->
<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Labelled } from '../../core/model/fields';
import type { FieldDefinition } from '../../core/model/fields/definition';
import { valueAt, type Path } from '../../core/model/problem';
import { unitOf } from '../../core/model/scenario';
import { useEditor } from '../stores/editor';
import FieldInput from './FieldInput.vue';
import NoteLine from './NoteLine.vue';

/** `explained` lays the field out as a line with its meaning beside it; otherwise it is a cell of a form grid. */
const props = defineProps<{
  field: Labelled & Partial<Pick<FieldDefinition, 'type' | 'absent'>>;
  path: Path;
  placeholder?: string;
  explained?: boolean;
}>();
const editor = useEditor();
const id = useId();
const problem = computed(() => editor.problemAt(props.path));
const unit = computed(() => unitOf(props.field, editor.draft));
</script>

<template>
  <div class="field" :class="{ explained }" :data-path="path.join('/')" :title="explained ? undefined : field.meaning">
    <label :for="id">
      {{ field.label }}
      <span v-if="unit" class="muted">{{ unit }}</span>
    </label>
    <slot :id="id">
      <input
        v-if="field.type?.kind === 'boolean'"
        :id="id"
        type="checkbox"
        :checked="valueAt(editor.document, path) === true"
        @change="editor.set(path, ($event.target as HTMLInputElement).checked || undefined)"
      />
      <FieldInput
        v-else
        :id="id"
        :path="path"
        :is-text="field.type?.kind === 'text'"
        :placeholder="placeholder ?? (typeof field.absent === 'string' ? field.absent : undefined)"
        :aria-describedby="problem && `${id}-problem`"
      />
    </slot>
    <div v-if="explained" class="muted small">
      <NoteLine v-if="problem" :id="`${id}-problem`" :severity="problem.severity">{{ problem.text }}</NoteLine>
      <template v-else>{{ field.meaning }}</template>
    </div>
  </div>
  <NoteLine v-if="problem && !explained" :id="`${id}-problem`" class="problem" :severity="problem.severity">
    {{ field.label }}: {{ problem.text }}
  </NoteLine>
</template>

<style scoped>
.field {
  display: grid;
  align-content: end;
  gap: 2px;
  min-width: 0;
}

.field:not(.explained) label {
  font-size: 11.5px;
}

.field:not(.explained) label span {
  font-size: 10px;
}

.explained {
  grid-template-columns: 150px var(--input-width, 160px) minmax(0, 1fr);
  align-items: center;
  gap: 14px;
}

/* In a form grid, problems go below the fields and take the whole width. */
.problem {
  grid-column: 1 / -1;
  order: 1;
}
</style>
