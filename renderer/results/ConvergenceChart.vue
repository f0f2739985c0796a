<script setup lang="ts">
import { computed, ref } from 'vue';
import { runTitle, type Run } from '../../core/bridge/records';
import ChartCard from '../components/charts/ChartCard.vue';
import { convergencePlot, type Convergence } from './convergence';

const props = defineProps<{ run: Run; convergence: Convergence; height: number }>();
const showsGap = ref(false);

const plot = computed(() => convergencePlot(props.run, props.convergence, showsGap.value));
</script>

<template>
  <ChartCard title="PSO convergence" :subject="runTitle(run)" :plot="plot" :height="height">
    <template #controls>
      <label v-if="typeof run.results.lagrange?.objective === 'number'" class="row small">
        <input v-model="showsGap" type="checkbox" />
        Gap on a log scale
      </label>
    </template>
  </ChartCard>
</template>
