<!-- A what-if question, with the button that answers it. -->
<script setup lang="ts">
import { Play, Square } from '@lucide/vue';

/** `done` counts the solves so far, while it is being answered. */
defineProps<{ text: string; action: string; done?: number }>();
defineEmits<{ start: []; stop: [] }>();
</script>

<template>
  <div class="card row">
    <p class="grow">{{ text }}</p>
    <slot />
    <button v-if="done === undefined" class="primary" @click="$emit('start')"><Play />{{ action }}</button>
    <button v-else @click="$emit('stop')"><Square />Stop at {{ done }} solved</button>
  </div>
</template>

<style scoped>
.card {
  gap: 16px;
  padding-block: 10px;
}
</style>
