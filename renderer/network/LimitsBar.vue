<!-- Which line limits a solve holds. -->
<script setup lang="ts">
import { computed, useId } from 'vue';
import { LINE_LIMIT_NAMES, LINE_LIMITS, type LineLimits } from '../../core/model/fields/network';
import { useEditor } from '../stores/editor';

const MEANINGS: Record<LineLimits, string> = {
  none: 'Flows are shown, and may exceed their limits.',
  normal: 'Each flow is held within its limit.',
  'n-1': 'As Normal, and within emergency limits if any one branch is lost.',
};

const editor = useEditor();
const id = useId();

const chosen = computed({
  get: () => editor.draft.lineLimits ?? 'none',
  set(limits) {
    editor.set(['draft', 'lineLimits'], limits === 'none' ? undefined : limits);
    editor.endStep();
  },
});
</script>

<template>
  <div class="toolbar">
    <h2 :id="id">Line limits</h2>
    <div class="choices" role="radiogroup" :aria-labelledby="id" :aria-describedby="`${id}-meaning`">
      <label
        v-for="limits in LINE_LIMITS"
        :key="limits"
        :class="{ chosen: limits === chosen }"
        :title="MEANINGS[limits]"
      >
        <input
          v-model="chosen"
          type="radio"
          name="line-limits"
          :value="limits"
          :data-path="limits === chosen ? 'draft/lineLimits' : undefined"
        />
        {{ LINE_LIMIT_NAMES[limits] }}
      </label>
    </div>
    <p :id="`${id}-meaning`" class="grow muted small">{{ MEANINGS[chosen] }}</p>
    <slot />
  </div>
</template>

<style scoped>
.toolbar {
  gap: 10px;
  height: 56px;
  white-space: nowrap;
}

p {
  line-height: 1.3;
  white-space: normal;
}

.choices {
  gap: 0;
  overflow: hidden;
  border: 1px solid var(--line-strong);
  border-radius: 6px;
}

label {
  display: flex;
  align-items: center;
  gap: 6px;
  height: 30px;
  padding: 0 10px;
  font-weight: 500;
  cursor: pointer;
}

label + label {
  border-left: 1px solid var(--line-strong);
}

label:hover {
  background: var(--hover);
}

label.chosen {
  background: var(--selected);
}
</style>
