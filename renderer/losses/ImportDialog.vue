<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { messageOf } from '../../core/errors';
import { readLossTable } from '../../core/formats/loss-table';
import { numberFault, parseNumber } from '../../core/formats/number';
import { asymmetry, implausibility } from '../../core/model/validation/losses';
import { call } from '../bridge';
import ModalDialog from '../components/ModalDialog.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { estimateFor, estimateText, NO_ESTIMATE } from './estimate';
import LossGrid from './LossGrid.vue';

const emit = defineEmits<{ close: [] }>();
const editor = useEditor();

const text = ref('');
const fileError = ref<string>();
const baseText = ref(String(editor.draft.losses?.baseMva ?? 100));
/** Unset until the table, the size of the loss or the operator settles it: a wrong scale is a hundredfold error. */
const scale = ref<'per-unit' | 'per-mw'>();

const names = computed(() => editor.draft.units.map(({ name }) => name));
const reading = computed(() => {
  try {
    return text.value.trim() ? { table: readLossTable(text.value, names.value) } : {};
  } catch (error) {
    return { error: messageOf(error) };
  }
});

const base = computed(() => parseNumber(baseText.value));
const baseError = computed(() =>
  base.value === undefined ? numberFault(baseText.value) : base.value > 0 ? undefined : 'The base must be above zero.',
);

/** The table under each scale, with the loss that it would give. */
const readings = computed(() => {
  const { B = [], B0, B00 } = reading.value.table?.losses ?? {};
  const perMw = { B, ...(B0 && { B0 }), ...(B00 !== undefined && { B00 }) };
  const under = (losses: typeof perMw & { baseMva?: number }) => ({
    losses,
    estimate: estimateFor(editor.draft, losses),
  });
  return { 'per-unit': under({ baseMva: base.value ?? NaN, ...perMw }), 'per-mw': under(perMw) };
});
const chosen = computed(() =>
  reading.value.table && scale.value && !(scale.value === 'per-unit' && baseError.value)
    ? readings.value[scale.value]
    : undefined,
);

const flags = computed(() => {
  const { table } = reading.value;
  return [
    table && asymmetry(table.losses, names.value),
    chosen.value?.estimate && implausibility(chosen.value.estimate),
  ].filter(Boolean);
});

watch(
  () => reading.value.table,
  (table) => {
    fileError.value = undefined;
    if (table?.losses.baseMva !== undefined) baseText.value = String(table.losses.baseMva);
    const plausible = (['per-unit', 'per-mw'] as const).filter((each) => {
      const { estimate } = readings.value[each];
      return estimate?.share && !implausibility(estimate);
    });
    scale.value = table?.losses.baseMva !== undefined ? 'per-unit' : plausible.length === 1 ? plausible[0] : undefined;
  },
);

async function chooseFile() {
  try {
    text.value = (await call('file/openTable'))?.text ?? text.value;
  } catch (error) {
    fileError.value = messageOf(error);
  }
}

function apply() {
  const losses = chosen.value?.losses;
  if (losses) editor.edit(({ draft }) => (draft.losses = losses));
  emit('close');
}
</script>

<template>
  <ModalDialog title="Import loss coefficients" :width="900" @close="$emit('close')">
    <div class="source">
      <textarea
        v-model="text"
        autofocus
        wrap="off"
        aria-label="Loss coefficients as text"
        :placeholder="`Paste ${names.length} rows of ${names.length} numbers, then B0 and B00 if there are any.\nLabels are optional.`"
      />
      <div class="scales">
        <div>
          <button @click="chooseFile">
            <FolderOpen />
            Choose a CSV file…
          </button>
        </div>
        <label class="row">
          <input v-model="scale" type="radio" name="scale" value="per-unit" />
          Per unit on
          <input v-model="baseText" class="base number" aria-label="Base in MVA" :aria-invalid="Boolean(baseError)" />
          MVA
          <span v-if="readings['per-unit'].estimate" class="grow number muted small">
            loses {{ estimateText(readings['per-unit'].estimate) }}
          </span>
        </label>
        <label class="row">
          <input v-model="scale" type="radio" name="scale" value="per-mw" />
          Per MW
          <span v-if="readings['per-mw'].estimate" class="grow number muted small">
            loses {{ estimateText(readings['per-mw'].estimate) }}
          </span>
        </label>
      </div>
    </div>
    <div class="preview">
      <LossGrid v-if="reading.table" :losses="reading.table.losses" :names="names" label="Preview" is-locked />
      <NoteLine v-else-if="reading.error" class="placeholder" severity="error" role="alert">
        {{ reading.error }}
      </NoteLine>
      <p v-else class="placeholder muted">The heat map appears here. Nothing changes until you import.</p>
    </div>
    <footer class="row">
      <div class="grow notes">
        <NoteLine v-if="fileError" severity="error" role="alert">{{ fileError }}</NoteLine>
        <NoteLine v-if="baseError && scale === 'per-unit'" severity="error">{{ baseError }}</NoteLine>
        <NoteLine v-if="reading.table && !scale" severity="notice">
          Say whether the coefficients are per unit or per MW.
        </NoteLine>
        <NoteLine v-for="flag in flags" :key="flag" severity="notice">{{ flag }}</NoteLine>
        <NoteLine v-for="note in reading.table?.notes" :key="note">{{ note }}</NoteLine>
        <NoteLine v-if="chosen && !chosen.estimate">{{ NO_ESTIMATE }}</NoteLine>
      </div>
      <button @click="$emit('close')">Cancel</button>
      <button class="primary" :disabled="!chosen" @click="apply">Import</button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.source {
  display: grid;
  grid-template-columns: 1fr 450px;
  gap: 16px;
}

.source textarea {
  height: 104px;
  padding: 6px 8px;
  font:
    12px/1.4 ui-monospace,
    monospace;
  resize: none;
}

.scales {
  display: grid;
  grid-auto-rows: 28px;
  gap: 10px;
  white-space: nowrap;
}

.scales input.base {
  width: 56px;
}

.preview {
  display: flex;
  flex-direction: column;
  height: min(400px, 42vh);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 6px;
}

.placeholder {
  margin: auto;
  padding: 0 24px;
}

footer {
  align-items: end;
}

.notes {
  max-height: 90px;
  overflow-y: auto;
}
</style>
