<script setup lang="ts">
import { Check, ChevronDown, ChevronUp, CircleAlert, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { shownAs } from '../../core/model/derating';
import { describeAll, isError, labelled, likeProblems, type Problem } from '../../core/model/problem';
import { SETTING_FIELDS, type Settings } from '../../core/model/settings';
import { count } from '../../core/text';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import { useCapacity } from '../demand/capacity';
import { useEditor } from '../stores/editor';
import { useStorage } from '../stores/storage';
import { useTyping } from '../stores/typing';
import { useView } from '../stores/view';

const MAX_LISTED = 100;

const capacity = useCapacity();
const editor = useEditor();
const storage = useStorage();
const typing = useTyping();
const view = useView();

const errors = computed(() => editor.problems.filter(isError).length);
const notices = computed(() => editor.problems.length - errors.value);
/** The one problem that the bar has room for. */
const detail = computed(() => {
  if (capacity.problem) return { text: capacity.problem.text, path: ['draft', ...capacity.problem.path] };
  const first = view.showsProblems ? undefined : editor.problems.at(0);
  return first && { text: sentenceOf([first]), path: first.path };
});

const groups = computed(() => likeProblems(editor.problems));

function sentenceOf(group: Problem[]): string {
  const [part, setting] = group[0].path;
  if (part === 'settings') return `${SETTING_FIELDS[setting as keyof Settings].label}: ${group[0].text}`;
  const shown = group.map((problem) => ({ ...problem, path: shownAs(editor.draft, problem.path.slice(1)) }));
  return describeAll(editor.draft, shown, labelled);
}
</script>

<template>
  <section
    v-if="view.showsProblems && editor.problems.length > 0"
    class="problems stack"
    data-below-toasts
    aria-label="Problems"
  >
    <h3 v-if="errors > 0">Correct {{ errors === 1 ? 'this error' : 'these errors' }} before solving</h3>
    <ProblemLink
      v-for="(group, k) in groups.slice(0, MAX_LISTED)"
      :key="k"
      :severity="group[0].severity"
      @click="view.reveal(group[0].path)"
    >
      {{ sentenceOf(group) }}
    </ProblemLink>
    <p v-if="groups.length > MAX_LISTED" class="muted small">
      … and {{ groups.slice(MAX_LISTED).flat().length }} more.
    </p>
  </section>
  <NoteLine v-if="storage.saveError" class="unsaved" data-below-toasts severity="error" role="alert" boxed>
    <b>Not saved.</b> {{ storage.saveError }} Your work is kept until you quit, and is saved as soon as it can be.
    <template #actions><button @click="storage.backUp">Back up elsewhere…</button></template>
  </NoteLine>
  <footer class="row small" data-below-toasts>
    <button
      v-if="editor.problems.length > 0"
      class="quiet"
      :aria-expanded="view.showsProblems"
      @click="view.showsProblems = !view.showsProblems"
    >
      <span v-if="errors > 0" class="row is-error">
        <CircleAlert />
        {{ count(errors, 'error') }}
      </span>
      <span v-if="notices > 0" class="row is-notice">
        <TriangleAlert />
        {{ count(notices, 'notice') }}
      </span>
      <component :is="view.showsProblems ? ChevronDown : ChevronUp" />
    </button>
    <span v-if="capacity.infeasibility" class="state row is-error">
      <CircleAlert />
      Infeasible
    </span>
    <span v-else-if="capacity.problem" class="state row is-notice">
      <TriangleAlert />
      Short of {{ capacity.isShort ? 'capacity' : 'reserve' }}
    </span>
    <span v-else-if="editor.problems.length === 0" class="state row muted">
      <Check />
      No problems in the input
    </span>
    <span class="grow"
      ><button v-if="detail" class="quiet detail clip muted" :title="detail.text" @click="view.reveal(detail.path)">
        {{ detail.text }}
      </button></span
    >
    <span v-if="storage.saveError" class="is-error">Not saved</span>
    <span v-else-if="typing.isFieldIncomplete" class="muted">Finish the date to save it</span>
    <span v-else class="muted">{{ editor.isSaved && typing.isSaved ? 'Saved' : 'Saving…' }}</span>
  </footer>
</template>

<style scoped>
footer {
  flex: none;
  height: 28px;
  padding: 0 14px 0 5px;
  border-top: 1px solid var(--line);
  background: var(--panel);
}

footer button {
  gap: 10px;
  height: 22px;
}

footer .detail {
  display: block;
  max-width: 100%;
  font-weight: 400;
}

footer span.row {
  gap: 5px;
}

.unsaved {
  flex: none;
  border-radius: 0;
}

.state {
  padding-left: 8px;
}

.problems {
  flex: none;
  gap: 4px;
  max-height: 150px;
  padding: 8px 12px;
  overflow-y: auto;
  border-top: 1px solid var(--line-strong);
  background: var(--panel);
}
</style>
