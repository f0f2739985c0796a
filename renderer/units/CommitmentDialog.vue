<!-- Turns commitment on or off for many units at once. -->
<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { setCommitment } from '../../core/model/edits';
import { dataIn } from '../../core/model/unit-data';
import { count } from '../../core/text';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';

/** Both hold indices of units. */
const props = defineProps<{ shown: number[]; selected: number[] }>();
const emit = defineEmits<{ close: []; turnedOn: [] }>();
const editor = useEditor();
const toasts = useToasts();
const buttons = useTemplateRef('buttons');

const choices = computed(() => {
  const { units } = editor.draft;
  const which = props.shown.length < units.length ? ' shown' : '';
  const thermal = props.shown.filter((index) => (units[index].kind ?? 'thermal') === 'thermal');
  return [
    { key: 'thermal', label: `Every thermal unit${which}`, indices: thermal },
    { key: 'all', label: `Every unit${which}`, indices: thermal.length < props.shown.length ? props.shown : [] },
    { key: 'selected', label: 'The selected units', indices: props.selected },
  ].filter(({ indices }) => indices.length > 0);
});
const key = ref(props.selected.length > 1 ? 'selected' : choices.value.at(0)?.key);
const indices = computed(() => choices.value.find((choice) => choice.key === key.value)?.indices ?? []);
const committed = computed(() =>
  indices.value.map((index) => editor.draft.units[index]).filter((unit) => unit.commitment),
);
const lost = computed(() => dataIn(committed.value, 'commitment'));

function turn(isOn: boolean) {
  const changed = isOn ? indices.value.length - committed.value.length : committed.value.length;
  editor.editUnits(({ units }) => indices.value.forEach((index) => setCommitment(units[index], isOn)));
  toasts.say(`Commitment was turned ${isOn ? 'on' : 'off'} for ${count(changed, 'unit')}.`);
  if (isOn) emit('turnedOn');
  buttons.value?.closest('dialog')?.close();
}
</script>

<template>
  <ModalDialog title="Commitment" :width="480" @close="emit('close')">
    <p>
      With commitment, the solver decides when a unit runs. Until you give it minimum times and start costs, it may
      start and stop in any period, for free.
    </p>
    <div class="stack choices" role="radiogroup" aria-label="Units">
      <label v-for="choice in choices" :key="choice.key" class="row">
        <input v-model="key" type="radio" name="units" :value="choice.key" :autofocus="choice.key === key" />
        {{ choice.label }} <span class="muted">{{ choice.indices.length }}</span>
      </label>
    </div>
    <NoteLine v-if="lost" severity="notice">Turning it off removes {{ lost }}.</NoteLine>
    <div ref="buttons" class="row">
      <span class="grow muted small">On for {{ committed.length }} of {{ count(indices.length, 'unit') }}</span>
      <button :disabled="committed.length === 0" @click="turn(false)">Turn off</button>
      <button class="primary" :disabled="committed.length === indices.length" @click="turn(true)">Turn on</button>
    </div>
  </ModalDialog>
</template>

<style scoped>
.choices {
  gap: 6px;
}
</style>
