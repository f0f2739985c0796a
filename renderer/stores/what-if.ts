// The last answer to each what-if question. It is shown while the scenario is the same.
import { defineStore } from 'pinia';
import { computed, shallowReactive } from 'vue';
import { InputError } from '../../core/errors';
import { sameInputs } from '../../core/model/changes';
import type { Scenario } from '../../core/model/scenario';
import type { Alternative, WhatIf } from '../../core/studies/alternatives';
import type { SweepPoint } from '../../core/studies/sweep';
import { useErrand } from '../errand';
import { useEditor } from './editor';

interface Answers extends Partial<Record<WhatIf, { scenario: Scenario; found: Alternative[] }>> {
  sweep?: { scenario: Scenario; period: number; points: SweepPoint[] };
}

export const useWhatIf = defineStore('what-if', () => {
  const editor = useEditor();
  const [sweeping, comparing] = [useErrand('sweep'), useErrand('alternatives')];
  const answers = shallowReactive<Answers>({});

  const current = computed((): Answers =>
    Object.fromEntries(Object.entries({ ...answers }).filter(([, { scenario }]) => sameInputs(scenario, editor.draft))),
  );

  function problem() {
    const { scenario, settings } = editor;
    if (!scenario || !settings) throw new InputError('The scenario has errors. Mend those first.');
    return { scenario, settings };
  }

  async function sweep(period: number) {
    const { scenario, settings } = problem();
    answers.sweep = { scenario, period, points: await sweeping.run({ scenario, settings, period }) };
  }

  async function compare(whatIf: WhatIf) {
    const { scenario, settings } = problem();
    answers[whatIf] = { scenario, found: await comparing.run({ scenario, settings, whatIf }) };
  }

  return {
    current,
    sweep,
    compare,
    swept: sweeping.done,
    compared: comparing.done,
    stopSweep: sweeping.stop,
    stopComparing: comparing.stop,
  };
});
