// The last trade-off that was traced. It is shown while the scenario is the same but for its emission price and cap.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { sameInputs } from '../../core/model/changes';
import type { Draft, Scenario } from '../../core/model/scenario';
import type { TradeOffPoint } from '../../core/solvers/trade-off';
import { useJob } from '../job';
import { useEditor } from './editor';

const unruled = (draft: Draft): Draft => ({ ...draft, emissionPrice: 0, emissionCap: 0, emissionUnit: '' });

export const useTradeOff = defineStore('trade-off', () => {
  const editor = useEditor();
  const last = shallowRef<{ scenario: Scenario; points: TradeOffPoint[]; isStopped: boolean }>();
  const { done: found, isStopped, run, stop } = useJob('tradeOff');
  const picked = ref(0);

  const front = computed(() =>
    last.value && sameInputs(unruled(last.value.scenario), unruled(editor.draft)) ? last.value : undefined,
  );

  async function trace() {
    const { scenario, settings } = editor;
    if (!scenario || !settings) return;
    const points = await run({ scenario, settings });
    last.value = points.length > 0 ? { scenario, points, isStopped: isStopped.value } : undefined;
    picked.value = points.length - 1;
  }

  return { front, found, picked, trace, stop };
});
