<script setup lang="ts">
defineProps<{ title: string }>();
</script>

<template>
  <section class="stack" role="group" :aria-label="title">
    <div class="row">
      <h3 class="grow">{{ title }}</h3>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
section {
  gap: 8px;
  margin-top: 4px;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}
</style>
