<!-- A problem, as a button that goes to its cell. -->
<script setup lang="ts">
import type { Problem } from '../../core/model/problem';
import NoteLine from './NoteLine.vue';

defineProps<{ severity: Problem['severity']; boxed?: boolean }>();
</script>

<template>
  <button class="quiet" :class="{ boxed }" title="Go to it">
    <NoteLine :severity="severity" :boxed="boxed"><slot /></NoteLine>
  </button>
</template>

<style scoped>
button.quiet {
  display: block;
  height: auto;
  margin: -2px -7px;
  padding-block: 2px;
  font-weight: 400;
}

button.boxed {
  margin: 0;
  padding: 0;
  border: 0;
}
</style>
