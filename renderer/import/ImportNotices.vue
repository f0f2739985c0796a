<!-- What a file's reading has to say, the weightiest first. Routine remarks are folded away. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../core/import';
import { errorLines, noticeLines } from '../../core/import/messages';
import type { ImportError, Notice } from '../../core/import/reading';
import { count } from '../../core/text';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import { isAsked } from './asked';

/** In characters. Folding this little would save no room. */
const MAX_UNFOLDED = 200;

const props = defineProps<{ preview: Preview; flags: string[] }>();
defineEmits<{ goTo: [error: ImportError] }>();

const errors = computed(() => errorLines(props.preview.errors.filter((error) => !isAsked(error, props.preview))));
const lines = computed(() => noticeLines(props.preview.notices));
const ranked = (rank: Notice['rank']) => lines.value.flatMap((line) => (line.rank === rank ? line.text : []));
</script>

<template>
  <div v-if="errors.length > 0" class="stack" role="alert">
    <template v-for="(error, k) in errors" :key="k">
      <NoteLine v-if="error.row === undefined" severity="error">{{ error.text }}</NoteLine>
      <ProblemLink v-else severity="error" @click="$emit('goTo', error)">{{ error.text }}</ProblemLink>
    </template>
  </div>
  <section v-if="ranked('lost').length > 0" class="stack" aria-label="Left out">
    <h3>Left out</h3>
    <NoteLine v-for="text in ranked('lost')" :key="text" severity="notice">{{ text }}</NoteLine>
  </section>
  <section v-if="flags.length > 0" class="stack" aria-label="To check">
    <h3>To check</h3>
    <NoteLine v-for="text in flags" :key="text" severity="notice">{{ text }}</NoteLine>
  </section>
  <section v-if="ranked('assumed').length > 0" class="stack assumed" aria-label="How it was read">
    <h3>How it was read</h3>
    <NoteLine v-for="text in ranked('assumed')" :key="text">{{ text }}</NoteLine>
  </section>
  <details v-if="ranked('routine').length > 0" :open="ranked('routine').join('').length <= MAX_UNFOLDED">
    <summary class="muted">{{ count(ranked('routine').length, 'routine remark') }}</summary>
    <p v-for="text in ranked('routine')" :key="text" class="muted">{{ text }}</p>
  </details>
</template>

<style scoped>
.stack {
  gap: 4px;
  padding-inline: 7px;
}

h3 {
  margin-top: 4px;
  font-size: 12px;
}

.assumed .note {
  color: var(--ink);
}

details {
  padding-inline: 7px;
}

summary {
  cursor: pointer;
}

details p {
  margin: 4px 0 0 13px;
}
</style>
