<!-- An input bound to one field of the open document. Every keystroke is stored, whether or not it makes a number yet. -->
<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { toEntryAt } from '../../core/formats/number';
import { valueAt, type Path } from '../../core/model/problem';
import type { Entry } from '../../core/model/scenario';
import { useEditor } from '../stores/editor';
import { onePeriod } from './entries';

const props = defineProps<{ path: Path; isText?: boolean }>();
const editor = useEditor();

const stored = computed(() => onePeriod(valueAt(editor.document, props.path) as Entry | Entry[] | undefined));
const read = (typed: string) => (props.isText ? typed || undefined : toEntryAt(props.path, typed));

// The text stays as it is typed ("0,50") for as long as it means what is stored.
const text = ref('');
function showStored() {
  text.value = Array.isArray(stored.value) ? '' : String(stored.value ?? '');
}
watch(stored, (value) => (read(text.value) ?? '') !== (value ?? '') && showStored(), { immediate: true });

function onInput(event: Event) {
  const field = event.target as HTMLInputElement;
  // The browser has one undo history for all fields, so an undo in a search box can step back in this one.
  if (event instanceof InputEvent && event.inputType.startsWith('history')) return void (field.value = text.value);
  text.value = field.value;
  editor.set(props.path, read(text.value));
}

function finish() {
  editor.endStep();
  showStored();
}
</script>

<template>
  <input
    :value="text"
    :data-path="path.join('/')"
    :class="{ number: !isText }"
    :inputmode="isText ? 'text' : 'decimal'"
    :aria-invalid="editor.problemAt(path)?.severity === 'error'"
    v-bind="Array.isArray(stored) ? { placeholder: 'by period', readonly: true } : {}"
    @input="onInput"
    @blur="finish"
    @keydown.enter.exact="finish"
  />
</template>
