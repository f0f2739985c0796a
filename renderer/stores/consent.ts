// An edit that removes data waits here until the operator has read what goes, and agreed.
import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import { useEditor } from './editor';

export const useConsent = defineStore('consent', () => {
  const editor = useEditor();
  const question = shallowRef<{ text: string; action: string; run: () => void }>();
  const decline = () => (question.value = undefined);
  // The question is about the scenario as it was.
  watch(() => editor.document, decline, { flush: 'sync' });

  /** Without a text there is nothing to ask, and the edit is made at once. */
  function ask(text: string | undefined, run: () => void, action = 'Remove') {
    if (text) question.value = { text, action, run };
    else run();
  }

  function agree() {
    const { run } = question.value ?? {};
    decline();
    run?.();
  }

  return { question, ask, agree, decline };
});
