<script setup lang="ts">
import { Dices, RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import {
  LAGRANGE_TIME_LIMIT,
  psoDefaults,
  PSO_VARIANTS,
  RULE_MEANINGS,
  SETTING_FIELDS,
  STOPPING_RULES,
  VARIANT_MEANINGS,
  whyUnused,
  type NumberSetting,
} from '../../core/model/settings';
import FormField from '../components/FormField.vue';
import MethodName from '../components/MethodName.vue';
import { useEditor } from '../stores/editor';

const editor = useEditor();
const settings = computed(() => editor.document.settings);
const defaults = computed(() => psoDefaults(settings.value));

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
  <div class="page">
    <div class="form stack">
      <div class="row">
        <p class="grow muted">Solve runs both methods side by side. A blank field takes the default that it shows.</p>
        <button @click="reseed">
          <Dices />
          New seed
        </button>
        <button :disabled="Object.keys(settings).length === 0" @click="reset">
          <RotateCcw />
          Reset to defaults
        </button>
      </div>
      <section class="card">
        <h2>Both methods</h2>
        <FormField
          :field="SETTING_FIELDS.timeLimit"
          :path="['settings', 'timeLimit']"
          :placeholder="String(LAGRANGE_TIME_LIMIT)"
          explained
        />
      </section>
      <section class="card">
        <h2>
          <MethodName method="lagrange" />
          <span class="muted">finds the optimum and proves it. It needs no tuning.</span>
        </h2>
      </section>
      <section class="card">
        <h2>
          <MethodName method="pso" />
          <span class="muted">searches with a swarm of dispatches, apart from Lagrange. It proves nothing.</span>
        </h2>
        <template v-for="{ choice, value, options, meaning, numbers } in groups" :key="choice">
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
  </div>
</template>

<style scoped>
.form {
  max-width: 1000px;
}

section {
  display: grid;
  gap: 6px;
}

h2 {
  margin-bottom: 2px;
}

h2 .muted {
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
