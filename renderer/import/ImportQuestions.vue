<!-- The readings that a file leaves open, each with its answers. -->
<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Preview } from '../../core/import';
import type { Choices } from '../../core/import/reading';
import ChoiceGroup from './ChoiceGroup.vue';
import RolePicker from './RolePicker.vue';

/** The next come into sight as these are settled. */
const MAX_NAMES = 6;

const props = defineProps<{ preview: Preview; choices: Choices }>();
const emit = defineEmits<{ choose: [change: Choices] }>();

/** A column that has been settled keeps its picker, which may have the focus, for as long as the question stands. */
const asked = shallowRef<string[]>([]);
watch(
  () => props.preview.units,
  (units) => {
    const isAsked = (label: string, k: number) => units?.doubtful.includes(k) || asked.value.includes(label);
    asked.value = units?.headings.filter(isAsked) ?? [];
  },
  { immediate: true },
);

const questions = computed(() => {
  const { questions: all } = props.preview;
  const isSettled = asked.value.length > 0 && !all.some(({ choice }) => choice === 'otherColumns');
  const settled = {
    choice: 'otherColumns',
    text: 'What these columns hold',
    answers: {},
    answer: 'each',
    names: undefined,
  };
  return isSettled ? [...all, settled] : all;
});

function setSame(name: string, event: Event) {
  emit('choose', { sameAs: { ...props.choices.sameAs, [name]: (event.target as HTMLSelectElement).value } });
}

function setBase(event: Event) {
  const base = Number((event.target as HTMLInputElement).value.replace(',', '.'));
  emit('choose', { baseMva: base > 0 ? base : undefined });
}
</script>

<template>
  <ChoiceGroup
    v-for="{ choice, text, answers, answer, names } in questions"
    :key="choice"
    :legend="text"
    :is-open="!answer"
  >
    <template v-if="choice === 'otherColumns' && preview.units">
      <label v-for="label in asked" :key="label" class="pair column">
        <span class="clip" :title="label">{{ label }}</span>
        <RolePicker
          :units="preview.units"
          :column="preview.units.headings.indexOf(label)"
          :choices="choices"
          @choose="emit('choose', $event)"
        />
      </label>
    </template>
    <template v-if="names && names.others.length > 0">
      <label v-for="name in names.unknown.slice(0, MAX_NAMES)" :key="name" class="pair column">
        <span class="clip" :title="name">{{ name }} is</span>
        <select @change="setSame(name, $event)">
          <option value="">Not in the scenario</option>
          <option v-for="other in names.others" :key="other">{{ other }}</option>
        </select>
      </label>
    </template>
    <label v-for="(label, option) in answers" :key="option" class="row">
      <input type="radio" :name="choice" :checked="option === answer" @change="emit('choose', { [choice]: option })" />
      {{ label }}
      <template v-if="choice === 'scale' && option === 'per-unit'">
        on
        <input
          class="number base"
          aria-label="Base in MVA"
          :value="choices.baseMva ?? preview.draft.losses?.baseMva ?? 100"
          @change="setBase"
        />
        MVA
      </template>
    </label>
  </ChoiceGroup>
</template>

<style scoped>
.column {
  align-items: center;
}

.row input.base.number {
  width: 56px;
  height: 22px;
}
</style>
