<!-- The terms of one curve or one fuel segment, as cells of a form grid. -->
<script setup lang="ts">
import { computed } from 'vue';
import { FIELDS } from '../../core/model/fields';
import type { Path } from '../../core/model/problem';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

const TERMS = ['quadratic', 'linear', 'constant', 'valve.amplitude', 'valve.frequency'] as const;

const props = defineProps<{ path: Path }>();
const editor = useEditor();
const valveProblem = computed(() => editor.problemAt([...props.path, 'valve']));
</script>

<template>
  <div class="fields">
    <FormField
      v-for="term in TERMS"
      :key="term"
      :field="FIELDS[`cost.${term}`]"
      :path="[...path, ...term.split('.')]"
      placeholder="0"
    />
  </div>
  <NoteLine v-if="valveProblem" :severity="valveProblem.severity">{{ valveProblem.text }}</NoteLine>
</template>

<style scoped>
/* The frequency has the longest label, and an empty cell beside it. */
.fields :deep(.field:nth-child(n + 5) label) {
  white-space: nowrap;
}
</style>
