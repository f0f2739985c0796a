<!-- The terms of one curve or one fuel segment, as cells of a form grid. -->
<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { TERM_FIELDS } from '../../core/model/fields';
import { fieldsOf } from '../../core/model/fields/definition';
import { HEAT_FIELDS } from '../../core/model/fields/fuel';
import { valueAt, type Path } from '../../core/model/problem';
import { isStorageOrTie } from '../../core/model/scenario';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

/** `measure` is that of the fuel, for a heat curve. */
const props = defineProps<{ index: number; path: Path; measure?: string }>();
const editor = useEditor();

// The fields stay while they are cleared and typed again.
const hadValve = ref(false);
watchEffect(() => (hadValve.value ||= valueAt(editor.document, [...props.path, 'valve']) !== undefined));
const showsValve = computed(() => hadValve.value || !isStorageOrTie(editor.draft.units[props.index]));

const terms = computed(() =>
  fieldsOf(TERM_FIELDS)
    .filter(({ path }) => showsValve.value || path[0] !== 'valve')
    .map((term) => {
      const { measure } = props;
      return measure
        ? { ...term, meaning: HEAT_FIELDS[term.name].meaning, unit: term.unit?.replace('¤', measure) }
        : term;
    }),
);
const valveProblem = computed(() => editor.problemAt([...props.path, 'valve']));
</script>

<template>
  <div class="fields" :class="{ heat: measure }">
    <FormField v-for="term in terms" :key="term.name" :field="term" :path="[...path, ...term.path]" />
  </div>
  <NoteLine v-if="valveProblem" :severity="valveProblem.severity">{{ valveProblem.text }}</NoteLine>
</template>

<style scoped>
/* The frequency has the longest label, and an empty cell beside it. */
.fields :deep(.field:nth-child(n + 5) label) {
  white-space: nowrap;
}

.heat :deep(label span) {
  display: block;
}
</style>
