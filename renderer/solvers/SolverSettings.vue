<!-- A panel under Solve. It is not modal, so Solve, undo and every other key work while it is open. -->
<script setup lang="ts">
import { Dices, RotateCcw, X } from '@lucide/vue';
import { onClickOutside, onKeyStroke, useEventListener } from '@vueuse/core';
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue';
import { needsPlanning } from '../../core/model/features';
import { hasCommitment } from '../../core/model/scenario';
import {
  defaultGap,
  LAGRANGE_TIME_LIMIT,
  methodsOf,
  PSO_VARIANTS,
  psoDefaults,
  RULE_MEANINGS,
  SETTING_FIELDS,
  STOPPING_RULES,
  VARIANT_MEANINGS,
  whyUnused,
  type NumberSetting,
} from '../../core/model/settings';
import FormField from '../components/FormField.vue';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import MethodSwitch from './MethodSwitch.vue';

const editor = useEditor();
const view = useView();
const panel = useTemplateRef('panel');

function close() {
  view.showsSettings = false;
  document.getElementById('settings-button')?.focus();
}
onKeyStroke('Escape', close);

// The page behind is partly hidden, so the keyboard does not go there with the panel open.
useEventListener('focusin', ({ target }) => {
  if ((target as Element).closest('#screen, [role=tablist]')) view.showsSettings = false;
});
onMounted(() => panel.value?.focus());
onClickOutside(panel, () => (view.showsSettings = false), { ignore: ['main > header', 'main > footer', '.problems'] });

const settings = computed(() => editor.document.settings);
const defaults = computed(() => psoDefaults(settings.value));

const showsGap = computed(
  () =>
    settings.value.gap !== undefined || (editor.checked ? needsPlanning(editor.checked) : hasCommitment(editor.draft)),
);
/** Those of a method that is switched off are hidden, unless there is an error to correct. */
const showsSwarm = ref(true);
watch(
  () => methodsOf(settings.value).includes('pso'),
  (isOn) => (showsSwarm.value = isOn || !editor.settings),
  { immediate: true },
);

/** The swarm's settings, then its stopping rule's. Each group starts with a choice. */
const groups = computed(() => {
  const { variant = defaults.value.variant, stop = defaults.value.stop } = settings.value;
  return [
    {
      choice: 'variant',
      value: variant,
      options: PSO_VARIANTS,
      meaning: VARIANT_MEANINGS[variant],
      numbers: ['seed', 'particles', 'cognitive', 'social', 'vmax', 'penalty'],
    },
    {
      choice: 'stop',
      value: stop,
      options: STOPPING_RULES,
      meaning: RULE_MEANINGS[stop],
      numbers: ['window', 'tolerance', 'maxIterations'],
    },
  ] as const;
});

/** A setting that plays no part is hidden, unless it holds a value. */
const isShown = (name: NumberSetting) => settings.value[name] !== undefined || !whyUnused(name, settings.value);
const placeholderOf = (value?: number) => (value === Infinity ? 'no limit' : String(value ?? 'automatic'));

const choose = (name: string, event: Event) =>
  editor.set(['settings', name], (event.target as HTMLSelectElement).value);
const reseed = () => editor.edit((document) => (document.settings.seed = Math.floor(Math.random() * 1e6)));
const reset = () => editor.edit((document) => (document.settings = {}));
</script>

<template>
  <div id="solver-settings" ref="panel" class="stack" role="dialog" aria-label="Solver settings" tabindex="-1">
    <div class="row">
      <h2>Solver settings</h2>
      <p class="grow muted small">A blank field takes the default that it shows.</p>
      <button @click="reseed">
        <Dices />
        New seed
      </button>
      <button :disabled="Object.keys(settings).length === 0" @click="reset">
        <RotateCcw />
        Reset to defaults
      </button>
      <button class="quiet" aria-label="Close" @click="close"><X /></button>
    </div>
    <section>
      <FormField
        :field="SETTING_FIELDS.timeLimit"
        :path="['settings', 'timeLimit']"
        :placeholder="String(LAGRANGE_TIME_LIMIT)"
        explained
      />
    </section>
    <section>
      <h3>
        <MethodSwitch method="lagrange" />
        <span class="muted">finds the optimum and proves it. It needs no tuning.</span>
      </h3>
      <FormField
        v-if="showsGap"
        :field="SETTING_FIELDS.gap"
        :path="['settings', 'gap']"
        :placeholder="String(defaultGap(editor.draft))"
        explained
      />
    </section>
    <section>
      <h3>
        <MethodSwitch method="pso" />
        <span class="muted">searches with a swarm of dispatches, apart from Lagrange. It proves nothing.</span>
      </h3>
      <template v-for="{ choice, value, options, meaning, numbers } in showsSwarm ? groups : []" :key="choice">
        <hr v-if="choice === 'stop'" />
        <FormField
          v-slot="{ id }"
          :field="{ ...SETTING_FIELDS[choice], meaning }"
          :path="['settings', choice]"
          explained
        >
          <select :id="id" :value="value" @change="choose(choice, $event)">
            <option v-for="option in options" :key="option">{{ option }}</option>
          </select>
        </FormField>
        <template v-for="name in numbers" :key="name">
          <FormField
            v-if="isShown(name)"
            :field="SETTING_FIELDS[name]"
            :path="['settings', name]"
            :placeholder="placeholderOf(defaults[name])"
            explained
          />
        </template>
      </template>
    </section>
  </div>
</template>

<style scoped>
#solver-settings {
  --input-width: 150px;
  position: absolute;
  z-index: 8;
  top: 50px;
  right: 14px;
  gap: 8px;
  width: min(830px, 100% - 28px);
  max-height: calc(100% - 86px);
  padding: 10px 14px 14px;
  overflow-y: auto;
  border: 1px solid var(--line-strong);
  border-radius: 10px;
  outline: none;
  background: var(--surface);
  box-shadow: var(--shadow);
}

section {
  display: grid;
  gap: 4px;
  padding-top: 8px;
  border-top: 1px solid var(--line);
}

h3 .muted {
  margin-left: 6px;
  font-size: 13px;
  font-weight: 400;
}

hr {
  width: 100%;
  margin: 4px 0;
  border: 0;
  border-top: 1px solid var(--line);
}
</style>
