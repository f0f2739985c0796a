<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import { useStorage } from '../stores/storage';
import { useToasts, type Toast } from '../stores/toasts';
import { useView } from '../stores/view';

const store = useToasts();
const storage = useStorage();
const view = useView();

function act({ id, action }: Toast) {
  store.dismiss(id);
  return action?.run();
}
</script>

<template>
  <div class="toasts" :class="{ raised: view.showsProblems || storage.saveError }" aria-live="polite">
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
  bottom: 36px;
  left: calc(clamp(200px, 15vw, 280px) + 14px);
  display: grid;
  justify-items: start;
  gap: 8px;
  pointer-events: none;
}

/* Clear of what the status bar has opened above itself. */
.raised {
  bottom: 190px;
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
