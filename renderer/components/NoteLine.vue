<script setup lang="ts">
import { CircleAlert, Info, TriangleAlert } from '@lucide/vue';

const ICONS = { error: CircleAlert, notice: TriangleAlert, plain: Info };

const { severity = 'plain' } = defineProps<{ severity?: keyof typeof ICONS; boxed?: boolean }>();
</script>

<template>
  <div class="note" :class="[`is-${severity}`, { boxed }]">
    <component :is="ICONS[severity]" role="img" :aria-label="severity === 'plain' ? 'note' : severity" />
    <span class="grow"><slot /></span>
    <slot name="actions" />
  </div>
</template>

<style scoped>
.note {
  display: flex;
  gap: 6px;
  font-size: 12px;
  text-align: left;
  white-space: pre-line;
}

.note > svg {
  width: 13px;
  height: 17px;
}

.is-plain {
  color: var(--muted);
}

.boxed {
  align-items: center;
  gap: 8px;
  min-height: 36px;
  padding: 5px 6px 5px 12px;
  border-radius: 6px;
  background: var(--panel);
  font-size: 13px;
}

.boxed.is-error {
  background: var(--error-wash);
}

.boxed.is-notice {
  background: var(--notice-wash);
}

.boxed :slotted(button) {
  color: var(--ink);
}
</style>
