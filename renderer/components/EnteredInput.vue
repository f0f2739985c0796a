<!-- An input whose text takes effect on Enter, or when it is left. Until then it is kept through a crash. -->
<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { InputError } from '../../core/errors';
import { useEditor } from '../stores/editor';
import { useTyping } from '../stores/typing';

const props = defineProps<{ label: string; value: string }>();
const emit = defineEmits<{ enter: [text: string] }>();
const editor = useEditor();
const typing = useTyping();
const input = useTemplateRef('input');

const text = ref<string>();

function onInput() {
  if (!input.value) return;
  text.value = input.value.value;
  // The browser does not give the text of half a date.
  typing.isFieldIncomplete = input.value.validity.badInput;
  if (!typing.isFieldIncomplete) void typing.keep({ grid: props.label, row: 0, column: 0, text: text.value });
}

function close() {
  if (text.value === undefined) return;
  text.value = undefined;
  if (input.value?.validity.badInput) input.value.value = props.value;
  typing.isFieldIncomplete = false;
  void typing.keep();
}

function enter() {
  const [entered, isIncomplete] = [text.value, input.value?.validity.badInput];
  try {
    if (isIncomplete) throw new InputError(`${props.label} was not changed. Give a whole date and time.`);
    if (entered !== undefined && entered !== props.value) emit('enter', entered);
  } finally {
    close();
  }
}

watch(() => props.value, close);
// The field loses the focus only after another scenario has opened, which must not get its text.
watch(() => editor.id, close, { flush: 'sync' });
onUnmounted(close);
onMounted(() => {
  text.value = typing.takeInterrupted(props.label)?.text;
  if (text.value !== undefined) input.value?.focus();
});
</script>

<template>
  <input
    ref="input"
    data-entered
    :value="text ?? value"
    @input="onInput"
    @keyup="(typing.isFieldIncomplete || input?.validity.badInput) && onInput()"
    @blur="enter"
    @keydown.enter="enter"
    @keydown.esc="close"
  />
</template>
