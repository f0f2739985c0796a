<!-- The controls of one choice. It stands out while it is open. -->
<script setup lang="ts">
defineProps<{ legend: string; isOpen?: boolean }>();
</script>

<template>
  <fieldset :class="{ open: isOpen }">
    <legend>{{ legend }}</legend>
    <slot />
  </fieldset>
</template>

<style scoped>
fieldset {
  display: grid;
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 8px 10px;
  border: 0;
  border-radius: 6px;
  background: var(--panel);
}

legend {
  float: left;
  padding: 0;
}

.open {
  background: var(--notice-wash);
}

.open legend {
  color: var(--notice);
  font-weight: 600;
}
</style>
