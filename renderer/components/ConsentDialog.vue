<script setup lang="ts">
import { useTemplateRef } from 'vue';
import { useConsent } from '../stores/consent';
import ModalDialog from './ModalDialog.vue';

const consent = useConsent();
const buttons = useTemplateRef('buttons');

/** Closing the dialog itself gives the keyboard back to where it was. */
function answer(run: () => void) {
  buttons.value?.closest('dialog')?.close();
  run();
}
</script>

<template>
  <ModalDialog v-if="consent.question" title="Before this change" :width="460" @close="consent.decline">
    <p>{{ consent.question.text }}</p>
    <div ref="buttons" class="row">
      <span class="grow muted small">Undo takes the change back.</span>
      <button autofocus @click="answer(consent.decline)">Keep as it is</button>
      <button class="primary" @click="answer(consent.agree)">{{ consent.question.action }}</button>
    </div>
  </ModalDialog>
</template>
