<script setup lang="ts">
import { scenarioFieldsOn } from '../../core/bridge/routes';
import FormField from '../components/FormField.vue';

const fields = scenarioFieldsOn('details');
</script>

<template>
  <div class="page" tabindex="-1">
    <section class="card stack" aria-label="Details">
      <FormField v-for="field in fields" :key="field.name" :field="field" :path="['draft', ...field.path]" explained />
    </section>
  </div>
</template>

<style scoped>
section {
  --input-width: minmax(0, 2fr);
  gap: 8px;
  max-width: 1000px;
  padding-block: 14px;
}
</style>
