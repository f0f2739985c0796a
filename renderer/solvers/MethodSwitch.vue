<!-- Whether Solve runs a method. The last one that does cannot be switched off. -->
<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, type Method } from '../../core/model/result';
import { methodsOf } from '../../core/model/settings';
import MethodName from '../components/MethodName.vue';
import { useEditor } from '../stores/editor';

const props = defineProps<{ method: Method }>();
const editor = useEditor();

const methods = computed(() => methodsOf(editor.document.settings));
const isOn = computed({
  get: () => methods.value.includes(props.method),
  set: (on) => {
    editor.set(['settings', 'methods'], on ? undefined : methods.value.find((each) => each !== props.method));
    editor.endStep();
  },
});
const isLast = computed(() => isOn.value && methods.value.length === 1);
</script>

<template>
  <label :title="isLast ? 'One method at least must run' : undefined">
    <input v-model="isOn" type="checkbox" :disabled="isLast" :aria-label="`Run ${METHOD_NAMES[method]}`" />
    <MethodName :method="method" />
  </label>
</template>

<style scoped>
label {
  display: inline-flex;
  align-items: center;
  gap: 8px;
  vertical-align: bottom;
}
</style>
