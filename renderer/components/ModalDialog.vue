<script setup lang="ts">
import { X } from '@lucide/vue';
import { onMounted, useTemplateRef } from 'vue';

defineProps<{ title: string; width: number }>();
defineEmits<{ close: [] }>();

const dialog = useTemplateRef('dialog');
onMounted(() => dialog.value?.showModal());
</script>

<template>
  <dialog ref="dialog" class="stack" :aria-label="title" :style="{ width: `${width}px` }" @close="$emit('close')">
    <header class="row">
      <h2 class="grow">{{ title }}</h2>
      <slot name="actions" />
      <button class="quiet" aria-label="Close" @click="dialog?.close()"><X /></button>
    </header>
    <slot />
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 32px);
  padding: 12px 18px 18px;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}

dialog::backdrop {
  background: rgb(8 10 14 / 45%);
}

h2 {
  font-size: 15px;
}
</style>
