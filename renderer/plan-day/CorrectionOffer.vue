<script setup lang="ts">
import { correctionsText } from '../../core/report/day-plan';
import { count } from '../../core/text';
import NoteLine from '../components/NoteLine.vue';
import { useCorrections } from '../stores/corrections';

const corrections = useCorrections();
</script>

<template>
  <NoteLine v-if="corrections.offered.length > 0" data-below-toasts role="status" boxed>
    <span class="text">Changed in this scenario only: the {{ correctionsText(corrections.offered) }}.</span>
    <template #actions>
      <button @click="corrections.applyOffered">Apply to {{ count(corrections.days.length, 'later day') }}</button>
      <button class="quiet" @click="corrections.settle">Only here</button>
    </template>
  </NoteLine>
</template>

<style scoped>
.text {
  color: var(--ink);
}
</style>
