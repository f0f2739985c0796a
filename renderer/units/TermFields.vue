<!-- The terms of one curve or one fuel segment, as cells of a form grid. -->
<script setup lang="ts">
import { computed } from 'vue';
import { TERM_FIELDS } from '../../core/model/fields';
import { fieldsOf } from '../../core/model/fields/definition';
import { HEAT_FIELDS } from '../../core/model/fields/fuel';
import type { Path } from '../../core/model/problem';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

/** `measure` is that of the fuel, for a heat curve. */
const props = defineProps<{ path: Path; measure?: string }>();
const editor = useEditor();

const terms = computed(() =>
  fieldsOf(TERM_FIELDS).map((term) => {
    const { measure } = props;
    return measure
      ? { ...term, meaning: HEAT_FIELDS[term.name].meaning, unit: term.unit?.replace('¤', measure) }
      : term;
  }),
);
const valveProblem = computed(() => editor.problemAt([...props.path, 'valve']));
</script>

<template>
  <div class="fields">
    <FormField v-for="term in terms" :key="term.name" :field="term" :path="[...path, ...term.path]" />
  </div>
  <NoteLine v-if="valveProblem" :severity="valveProblem.severity">{{ valveProblem.text }}</NoteLine>
</template>

<style scoped>
/* The frequency has the longest label, and an empty cell beside it. */
.fields :deep(.field:nth-child(n + 5) label) {
  white-space: nowrap;
}
</style>
