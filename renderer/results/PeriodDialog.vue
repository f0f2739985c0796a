<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import type { Run } from '../../core/bridge/records';
import { clamp } from '../../core/math';
import { periodName } from '../../core/model/clock';
import { periodCount, valueIn } from '../../core/model/scenario';
import { periodTable } from '../../core/report/comparison';
import { periodExplanations } from '../../core/report/explanation';
import { mw } from '../../core/text';
import FigureTable from '../components/FigureTable.vue';
import ModalDialog from '../components/ModalDialog.vue';
import DispatchTable from './DispatchTable.vue';
import RunFacts from './RunFacts.vue';

const props = defineProps<{ run: Run }>();
const period = defineModel<number>({ required: true });

const last = computed(() => periodCount(props.run.scenario) - 1);
const explanations = computed(() => periodExplanations(props.run.scenario, props.run.results, period.value));
const step = (by: number) => (period.value = clamp(period.value + by, 0, last.value));
</script>

<template>
  <ModalDialog
    :title="`${periodName(run.scenario, period)}: demand ${mw(valueIn(run.scenario.demand, period))}`"
    :width="1100"
    @keydown.left="step(-1)"
    @keydown.right="step(1)"
  >
    <template #actions>
      <button title="Left arrow" data-repeats @click="step(-1)"><ChevronLeft />Earlier</button>
      <button title="Right arrow" autofocus data-repeats @click="step(1)">Later<ChevronRight /></button>
    </template>
    <div class="pair">
      <FigureTable title="This period" :table="periodTable(run.scenario, run.results, period)" />
      <RunFacts v-if="explanations.length > 0" title="What the price means" :explanations="explanations" />
    </div>
    <DispatchTable :run="run" :period="period" />
  </ModalDialog>
</template>
