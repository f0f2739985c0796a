// The last answer to each what-if question. It is shown while the scenario is the same.
import { defineStore } from 'pinia';
import { computed, ref, shallowReactive } from 'vue';
import { InputError } from '../../core/errors';
import { sameInputs } from '../../core/model/changes';
import type { Scenario } from '../../core/model/scenario';
import type { Alternative, WhatIf } from '../../core/studies/alternatives';
import type { SweepPoint } from '../../core/studies/sweep';
import { useJob } from '../job';
import { useEditor } from './editor';

interface Answers extends Partial<Record<WhatIf, { scenario: Scenario; found: Alternative[] }>> {
  sweep?: { scenario: Scenario; period: number; points: SweepPoint[]; isStopped: boolean };
}

export const QUESTIONS = {
  sweep: 'Demand sweep',
  outages: 'Unit outages (N-1)',
  relaxations: 'Cost of constraints',
};

export const useWhatIf = defineStore('what-if', () => {
  const editor = useEditor();
  const [sweeping, comparing] = [useJob('sweep'), useJob('alternatives')];
  const answers = shallowReactive<Answers>({});

  const question = ref<keyof typeof QUESTIONS>('sweep');
  const asked = ref<WhatIf>();

  const current = computed((): Answers =>
    Object.fromEntries(Object.entries({ ...answers }).filter(([, { scenario }]) => sameInputs(scenario, editor.draft))),
  );

  async function sweep(period: number) {
    const { scenario, settings } = editor.solvable();
    const points = await sweeping.run({ scenario, settings, period });
    answers.sweep = { scenario, period, points, isStopped: sweeping.isStopped.value };
  }

  async function compare(whatIf: WhatIf) {
    const { scenario, settings } = editor.solvable();
    if (comparing.done.value !== undefined)
      throw new InputError('The other question is still being answered. Wait for it, or stop it.');
    asked.value = whatIf;
    answers[whatIf] = { scenario, found: await comparing.run({ scenario, settings, whatIf }) };
  }

  return {
    question,
    current,
    sweep,
    compare,
    swept: sweeping.done,
    compared: (whatIf: WhatIf) => (asked.value === whatIf ? comparing.done.value : undefined),
    stopSweep: sweeping.stop,
    stopComparing: comparing.stop,
  };
});
