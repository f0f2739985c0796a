<script setup lang="ts">
import { FileDown, FilePlus, FileSearch, FolderOpen } from '@lucide/vue';
import { computed, ref, toRef, useTemplateRef } from 'vue';
import { messageOf } from '../../core/errors';
import { PARTS, type Part } from '../../core/import/reading';
import { call } from '../bridge';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useToasts } from '../stores/toasts';
import { useView, type Importing } from '../stores/view';
import FileList from './FileList.vue';
import { needsAnswer, useImportFiles } from './files';
import ImportChoices from './ImportChoices.vue';
import ImportNotices from './ImportNotices.vue';
import ImportPreview from './ImportPreview.vue';
import { outlineOfImport } from './outline';
import RecalledNote from './RecalledNote.vue';

const PART_NAMES = { units: 'Units', demand: 'Demand', losses: 'Loss coefficients' };

const props = defineProps<{ opened: Importing }>();
const emit = defineEmits<{ close: [] }>();
const editor = useEditor();
const library = useLibrary();
const toasts = useToasts();
const view = useView();
const work = useImportFiles(toRef(props, 'opened'));
const { files, batch, failure, isStale, isOfOldText, picked, step, file, choices, isNew, isNewChosen, part } = work;

const shown = useTemplateRef('shown');
const fileError = ref<string>();

const name = computed(() => (files.value.length > 1 ? `${files.value.length} files` : file.value?.given.name));
const preview = computed(() => step.value?.preview);
const outline = computed(() => batch.value && outlineOfImport(batch.value));
const first = computed(() => batch.value?.steps[0]);
const units = computed(() => first.value?.preview?.units);
const target = computed(() => (isNew.value ? 'new' : units.value?.isUpdate ? 'update' : 'replace'));
const next = computed(() => (step.value && needsAnswer(step.value) ? undefined : batch.value?.steps.find(needsAnswer)));

const typed = (event: Event) => (event.target as HTMLInputElement).value;

function setTarget(event: Event) {
  isNewChosen.value = typed(event) === 'new';
  if (first.value) work.choose({ updatesUnits: typed(event) === 'update' }, first.value.index);
}

/** A message behind the dialog would not be seen. */
function guarded(action: () => unknown) {
  fileError.value = undefined;
  return Promise.resolve(action()).catch((error) => (fileError.value = messageOf(error)));
}
const chooseFiles = (what: 'files' | 'folder', kept = files.value) =>
  guarded(async () => work.add(await call('file/openTable', what), kept));
const saveTemplate = (each: Part) => guarded(async () => toasts.saved(await call('file/saveTemplate', each)));

async function apply() {
  if (!batch.value || !first.value?.preview) return;
  const { draft, settings } = batch.value;
  const [page] = first.value.preview.parts;
  const stem = files.value[first.value.index].given.name.replace(/\.\w+$/, '');
  void work.remember();
  if (isNew.value)
    await library.create({ draft: { ...draft, name: draft.name || stem || 'Imported' }, settings: settings ?? {} });
  else editor.replace(draft, settings);
  view.open(page === 'case' ? 'units' : page);
  emit('close');
}
</script>

<template>
  <ModalDialog :title="name ? `Import ${name}` : 'Import'" :width="1180" @close="$emit('close')">
    <template #actions>
      <button v-if="name" @click="chooseFiles('files')"><FilePlus />Add files…</button>
      <button @click="chooseFiles('files', [])"><FileSearch />Choose a file…</button>
      <button title="The CSV files of a PyPSA network" @click="chooseFiles('folder', [])">
        <FolderOpen />Choose a folder…
      </button>
    </template>
    <div class="body">
      <div class="stack shown">
        <textarea
          v-if="!name"
          :value="String(file?.given.contents ?? '')"
          :class="{ alone: !file }"
          autofocus
          wrap="off"
          aria-label="Table as text"
          placeholder="Paste a table or MATLAB text here, or drop files: units, demand, forecasts and losses can come together.&#10;CSV, text, xlsx, xls, ods, a MATPOWER case, a PGLib-UC instance or a PyPSA folder.&#10;Nothing changes until you import."
          @input="work.paste(typed($event))"
        />
        <FileList
          v-if="batch && files.length > 1"
          :files="files"
          :steps="batch.steps"
          :shown="step?.index"
          @pick="picked = $event"
          @remove="work.remove"
        />
        <fieldset v-if="preview" :key="step?.index" class="controls" role="none" :disabled="isOfOldText">
          <ImportPreview ref="shown" :preview="preview" :choices="choices" @choose="work.choose" />
        </fieldset>
        <p v-else-if="step" class="muted waiting">This file is read once the files before it are settled.</p>
      </div>
      <div class="stack side small">
        <div class="pair">
          <label>
            Read as
            <select :value="part ?? ''" @change="work.readAs(PARTS.find((each) => each === typed($event)))">
              <option value="">Auto-detect</option>
              <option v-for="each in PARTS" :key="each" :value="each">{{ PART_NAMES[each] }}</option>
            </select>
          </label>
          <label>
            Into
            <select :value="target" :disabled="editor.id === undefined" @change="setTarget">
              <option value="replace">{{ units ? 'Here, replacing units' : 'This scenario' }}</option>
              <option v-if="units" value="update">Here, updating by name</option>
              <option value="new">A new scenario</option>
            </select>
          </label>
        </div>
        <NoteLine v-if="fileError ?? failure" severity="error" role="alert">{{ fileError ?? failure }}</NoteLine>
        <NoteLine v-if="batch && batch.lost.length > 0" class="lost" severity="notice" role="status" boxed>
          <strong>This import removes</strong>
          <span v-for="data in batch.lost" :key="data">{{ data }}</span>
        </NoteLine>
        <template v-if="step && preview && outline">
          <RecalledNote :step="step" @forget="guarded(work.forget)" />
          <fieldset :key="step.index" class="controls" role="none" :disabled="isOfOldText">
            <ImportChoices :preview="preview" :choices="choices" @choose="work.choose" />
          </fieldset>
          <ImportNotices :preview="preview" :flags="outline.flags" @go-to="shown?.goTo($event)" />
        </template>
        <div v-else-if="!file" class="stack templates">
          <p class="muted">
            Headings may be in English or Portuguese, and columns in any order. Or start from a template:
          </p>
          <button v-for="each in PARTS" :key="each" @click="saveTemplate(each)">
            <FileDown />{{ PART_NAMES[each] }} template
          </button>
        </div>
      </div>
    </div>
    <footer class="row">
      <p class="grow" aria-live="polite">{{ isStale && file ? 'Reading…' : outline?.text }}</p>
      <button v-if="next" @click="picked = next.index">Go to {{ files[next.index].given.name }}</button>
      <button @click="$emit('close')">Cancel</button>
      <button class="primary" :disabled="isStale || !batch?.isClear" @click="apply">Import</button>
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

.side > * {
  flex: none;
}

.controls {
  display: contents;
}

.waiting {
  margin: auto;
}

.side .lost {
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
  gap: 6px;
  padding-inline: 7px;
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
