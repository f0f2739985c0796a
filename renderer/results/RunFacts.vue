<!-- What the result rests on, and what identifies the run. -->
<script setup lang="ts">
import type { Explanation } from '../../core/report/explanation';

defineProps<{ title: string; explanations: Explanation[]; identity?: string[] }>();
</script>

<template>
  <section class="card" :aria-label="title">
    <h3>{{ title }}</h3>
    <dl>
      <template v-for="{ topic, text } in explanations" :key="topic">
        <dt class="muted">{{ topic }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <footer class="muted small">
      <p v-for="line in identity" :key="line">{{ line }}</p>
    </footer>
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 4px;
}

h3 {
  line-height: 28px;
}

dl {
  display: grid;
  flex: 1;
  grid-template-columns: auto minmax(0, 1fr);
  overflow-wrap: break-word;
  align-content: start;
  gap: 6px 14px;
}
</style>
