<!-- A problem, as a button that goes to its cell. -->
<script setup lang="ts">
import type { Problem } from '../../core/model/problem';
import NoteLine from './NoteLine.vue';

defineProps<{ severity: Problem['severity'] }>();
</script>

<template>
  <button class="quiet" title="Go to it">
    <NoteLine :severity="severity"><slot /></NoteLine>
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
</style>
