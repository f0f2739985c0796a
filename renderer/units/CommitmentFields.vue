<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed } from 'vue';
import { useEditor } from '../stores/editor';
import FormSection from './FormSection.vue';
import PairFields from './PairFields.vue';
import UnitFields from './UnitFields.vue';

const NAMES = [
  'commitment.minUp',
  'commitment.minDown',
  'commitment.initialHours',
  'commitment.startLimit',
  'commitment.stopLimit',
  'commitment.stopCost',
] as const;

const props = defineProps<{ index: number }>();
const editor = useEditor();

const path = computed(() => ['draft', 'units', props.index, 'commitment', 'startCosts']);
const startCosts = computed(() => editor.draft.units[props.index].commitment?.startCosts ?? []);
const columns = computed(() => [
  { label: 'Off for at least', unit: 'h', name: 'hours off' },
  { label: 'Start cost', unit: editor.currency, name: 'amount' },
]);

function insert(place: number) {
  editor.edit(({ draft }) => {
    const { commitment = {} } = draft.units[props.index];
    (commitment.startCosts ??= []).splice(place, 0, [place === 0 ? 0 : '', '']);
  });
}
</script>

<template>
  <FormSection title="Commitment">
    <template #actions>
      <button v-if="startCosts.length === 0" class="quiet small" @click="insert(0)"><Plus />Add a start cost</button>
    </template>
    <UnitFields :index="index" :names="NAMES" />
    <PairFields
      v-if="startCosts.length > 0"
      :path="path"
      noun="start cost"
      :columns="columns"
      :least="0"
      @insert="insert"
    />
  </FormSection>
</template>
