<script setup lang="ts">
import { FileDown, FolderOpen } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { messageOf } from '../../core/errors';
import { PARTS, placed, type Choices, type Part } from '../../core/import/reading';
import type { Given } from '../../core/import/source';
import { blankDraft } from '../../core/model/edits';
import { call } from '../bridge';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import ProblemLink from '../components/ProblemLink.vue';
import { useLatest } from '../job';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import ImportChoices from './ImportChoices.vue';
import ImportPreview from './ImportPreview.vue';
import { outlineOfImport } from './outline';

const FIRST_CHOICES: Choices = { usualBaseMva: 100, lossesFromNetwork: true, full: true };
const PART_NAMES = { units: 'Units', demand: 'Demand', losses: 'Loss coefficients' };

const opened = defineModel<{ part?: Part; given?: Given; choices?: Choices }>({ required: true });
const emit = defineEmits<{ close: [] }>();
const editor = useEditor();
const library = useLibrary();
const toasts = useToasts();
const view = useView();

/** The cell on which a table was pasted has no bearing on a file. */
const firstChoices = () => ({ ...FIRST_CHOICES, ...(opened.value.given?.name ? {} : opened.value.choices) });

const shown = useTemplateRef('shown');
const choices = shallowRef(firstChoices());
const isNew = ref(editor.id === undefined);
const fileError = ref<string>();

const given = computed(() => opened.value.given);
const pasted = computed(() => (typeof given.value?.contents === 'string' ? given.value.contents : ''));
const {
  answer: preview,
  failure,
  isStale,
} = useLatest('preview', () => {
  const draft = isNew.value
    ? { ...blankDraft(given.value?.name.replace(/\.\w+$/, '') || 'Imported'), units: [] }
    : editor.draft;
  return given.value && { given: given.value, draft, part: opened.value.part, choices: choices.value };
});
const outline = computed(() => preview.value && outlineOfImport(preview.value));
const target = computed(() => (isNew.value ? 'new' : preview.value?.units?.isUpdate ? 'update' : 'replace'));

watch(given, () => ([choices.value, fileError.value] = [firstChoices(), undefined]));
// A case is a scenario of its own, so it does not take the place of the open one unless it is asked to.
watch(
  () => preview.value?.parts.includes('case'),
  (isCase) => (isNew.value ||= Boolean(isCase)),
);

const typed = (event: Event) => (event.target as HTMLInputElement).value;
const change = (to: Partial<typeof opened.value>) => (opened.value = { ...opened.value, ...to });

function setTarget(event: Event) {
  isNew.value = typed(event) === 'new';
  choices.value = { ...choices.value, updatesUnits: typed(event) === 'update' };
}

/** A message behind the dialog would not be seen. */
const guarded = (action: () => Promise<unknown>) => action().catch((error) => (fileError.value = messageOf(error)));
const chooseFile = () => guarded(async () => change({ given: (await call('file/openTable')) ?? given.value }));
const saveTemplate = (part: Part) => guarded(async () => toasts.saved(await call('file/saveTemplate', part)));

async function apply() {
  if (!preview.value) return;
  const { draft, parts } = preview.value;
  if (isNew.value) await library.create({ draft, settings: {} });
  else editor.edit((document) => (document.draft = draft));
  view.open(parts[0] === 'case' ? 'units' : parts[0]);
  emit('close');
}
</script>

<template>
  <ModalDialog :title="given?.name ? `Import ${given.name}` : 'Import'" :width="1180" @close="$emit('close')">
    <template #actions>
      <button @click="chooseFile"><FolderOpen />Choose a file…</button>
    </template>
    <div class="body">
      <div class="stack shown">
        <textarea
          v-if="!given?.name"
          :value="pasted"
          :class="{ alone: !given }"
          autofocus
          wrap="off"
          aria-label="Table as text"
          placeholder="Paste a table or MATLAB text here, or drop a file: CSV, text, xlsx, xls, ods or a MATPOWER case.&#10;Nothing changes until you import."
          @input="change({ given: typed($event).trim() ? { name: '', contents: typed($event) } : undefined })"
        />
        <ImportPreview v-if="preview" ref="shown" v-model="choices" :preview="preview" />
      </div>
      <div class="stack side small">
        <div class="pair">
          <label>
            Read as
            <select :value="opened.part ?? ''" @change="change({ part: PARTS.find((part) => part === typed($event)) })">
              <option value="">Auto-detect</option>
              <option v-for="part in PARTS" :key="part" :value="part">{{ PART_NAMES[part] }}</option>
            </select>
          </label>
          <label>
            Into
            <select :value="target" :disabled="editor.id === undefined" @change="setTarget">
              <option value="replace">{{ preview?.units ? 'Here, replacing units' : 'This scenario' }}</option>
              <option v-if="preview?.units" value="update">Here, updating by name</option>
              <option value="new">A new scenario</option>
            </select>
          </label>
        </div>
        <NoteLine v-if="fileError ?? failure" severity="error" role="alert">{{ fileError ?? failure }}</NoteLine>
        <template v-if="preview && outline">
          <NoteLine v-if="preview.lost.length > 0" class="lost" severity="notice" role="status" boxed>
            <strong>This import removes</strong>
            <span v-for="data in preview.lost" :key="data">{{ data }}</span>
          </NoteLine>
          <ImportChoices v-model="choices" :preview="preview" />
          <div v-if="preview.errors.length > 0" class="stack lines" role="alert">
            <template v-for="(error, k) in preview.errors" :key="k">
              <NoteLine v-if="error.row === undefined" severity="error">{{ placed(error) }}</NoteLine>
              <ProblemLink v-else severity="error" @click="shown?.goTo(error)">{{ placed(error) }}</ProblemLink>
            </template>
          </div>
          <div class="stack lines">
            <NoteLine v-for="flag in outline.flags" :key="flag" severity="notice">{{ flag }}</NoteLine>
            <NoteLine v-for="note in preview.notes" :key="note">{{ note }}</NoteLine>
          </div>
        </template>
        <div v-else class="stack lines templates">
          <p class="muted">
            Headings may be in English or Portuguese, and columns in any order. Or start from a template:
          </p>
          <button v-for="part in PARTS" :key="part" @click="saveTemplate(part)">
            <FileDown />{{ PART_NAMES[part] }} template
          </button>
        </div>
      </div>
    </div>
    <footer class="row">
      <p class="grow" aria-live="polite">{{ isStale && given ? 'Reading…' : outline?.text }}</p>
      <button @click="$emit('close')">Cancel</button>
      <button class="primary" :disabled="isStale || !preview?.isClear" @click="apply">Import</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.body {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 360px;
  gap: 16px;
  height: min(680px, 100vh - 160px);
}

.shown,
.side {
  gap: 8px;
  min-height: 0;
}

.side {
  overflow-y: auto;
}

.lines {
  gap: 6px;
  padding-inline: 7px;
}

.side .lost {
  flex: none;
  align-items: start;
}

.lost strong {
  font-weight: 600;
}

.lost strong ~ span {
  display: list-item;
  margin-left: 16px;
}

.templates {
  align-items: start;
}

.body textarea {
  flex: none;
  height: 64px;
  padding: 6px 8px;
  font:
    12px/1.4 ui-monospace,
    monospace;
  resize: none;
}

.body textarea.alone {
  height: 100%;
}
</style>
