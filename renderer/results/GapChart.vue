<script setup lang="ts">
import { computed } from 'vue';
import type { LiveProgress } from '../../core/bridge/channels';
import { runTitle, type Run } from '../../core/bridge/records';
import ChartCard from '../components/charts/ChartCard.vue';
import { gapPlot } from './gap-plot';

const props = defineProps<{ run: Run; bounds: LiveProgress[] }>();

const plot = computed(() => gapPlot(props.run, props.bounds));
</script>

<template>
  <ChartCard title="Lagrange gap" :subject="runTitle(run)" :plot="plot" :height="200" />
</template>
