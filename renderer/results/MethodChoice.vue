<!-- Which method's dispatch Results shows, where both have one. -->
<script setup lang="ts">
import { computed } from 'vue';
import { METHOD_NAMES, METHODS } from '../../core/model/result';
import { useRuns } from '../stores/runs';

const runs = useRuns();
const methods = computed(() => METHODS.filter((method) => runs.drawn?.results[method]?.periods.length));
</script>

<template>
  <div v-if="methods.length > 1" class="choices small" role="radiogroup" aria-label="Method to show">
    <label v-for="method in methods" :key="method">
      <input type="radio" name="method" :checked="runs.dispatch?.method === method" @change="runs.showMethod(method)" />
      {{ METHOD_NAMES[method] }}
    </label>
  </div>
</template>
