// The last trade-off that was traced. It is shown while the scenario is the same but for its emission price and cap.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { sameInputs } from '../../core/model/changes';
import type { Draft, Scenario } from '../../core/model/scenario';
import type { TradeOffPoint } from '../../core/solvers/trade-off';
import { call, onEvent } from '../bridge';
import { useEditor } from './editor';

const unruled = (draft: Draft): Draft => ({ ...draft, emissionPrice: 0, emissionCap: 0, emissionUnit: '' });

export const useTradeOff = defineStore('trade-off', () => {
  const editor = useEditor();
  const last = shallowRef<{ scenario: Scenario; points: TradeOffPoint[] }>();
  /** The points found so far, while one is being traced. */
  const found = ref<number>();
  const picked = ref(0);

  const front = computed(() =>
    last.value && sameInputs(unruled(last.value.scenario), unruled(editor.draft)) ? last.value : undefined,
  );

  onEvent('tradeOff/progress', (count) => found.value !== undefined && (found.value = count));

  async function trace() {
    const { scenario, settings } = editor;
    if (!scenario || !settings) return;
    found.value = 0;
    try {
      const points = await call('tradeOff/trace', { scenario, settings });
      last.value = points.length > 0 ? { scenario, points } : undefined;
      picked.value = points.length - 1;
    } finally {
      found.value = undefined;
    }
  }

  return { front, found, picked, trace, stop: () => call('tradeOff/cancel') };
});
