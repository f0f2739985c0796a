<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { useEventListener, useMutationObserver } from '@vueuse/core';
import { ref } from 'vue';
import { useToasts, type Toast } from '../stores/toasts';

const store = useToasts();

/** The height of the hints and problems at the foot of the window, which toasts stay above. */
const covered = ref(0);
function measure() {
  const heights = [...document.querySelectorAll('[data-below-toasts]')].map(
    (each) => innerHeight - each.getBoundingClientRect().top,
  );
  covered.value = Math.max(0, ...heights.filter((height) => height < innerHeight / 2));
}
useMutationObserver(document.body, () => store.toasts.length > 0 && requestAnimationFrame(measure), {
  childList: true,
  characterData: true,
  subtree: true,
});
useEventListener('resize', measure);

function act({ id, action }: Toast) {
  store.dismiss(id);
  return action?.run();
}
</script>

<template>
  <div class="toasts" :style="{ bottom: `${covered + 8}px` }" aria-live="polite">
    <div
      v-for="toast in store.toasts"
      :key="toast.id"
      class="toast row"
      :class="{ error: toast.isError }"
      :role="toast.isError ? 'alert' : 'status'"
    >
      <CircleAlert v-if="toast.isError" class="is-error" />
      <p class="grow">{{ toast.text }}</p>
      <button v-if="toast.action" @click="act(toast)">{{ toast.action.label }}</button>
      <button class="quiet" aria-label="Dismiss" @click="store.dismiss(toast.id)"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  position: fixed;
  z-index: 10;
  left: calc(clamp(200px, 15vw, 280px) + 14px);
  display: grid;
  justify-items: start;
  gap: 8px;
  pointer-events: none;
}

.toast {
  max-width: 560px;
  padding: 6px 6px 6px 14px;
  border: 1px solid var(--line-strong);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
  pointer-events: auto;
}

.error {
  border-color: var(--error);
}

p {
  max-height: 200px;
  overflow-y: auto;
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
