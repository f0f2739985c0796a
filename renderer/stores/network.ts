// Losses from the open scenario's network, and how well they agree with its power flow.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { InputError } from '../../core/errors';
import { periodName } from '../../core/model/clock';
import { costText, periodCount, type Draft, type Losses } from '../../core/model/scenario';
import type { Derivation } from '../../core/network/losses';
import { AGREED_MW, refinedPeriod } from '../../core/studies/refine';
import { count, fixed, mw } from '../../core/text';
import { useJob } from '../job';
import { useEditor } from './editor';

const sideBySide = ({ byFormula, byFlow }: Derivation) =>
  `the formula loses ${fixed(byFormula, 3)} MW and the power flow ${fixed(byFlow, 3)} MW`;

export const useNetwork = defineStore('network', () => {
  const editor = useEditor();
  const [deriving, refining] = [useJob('derive'), useJob('refine')];
  const last = shallowRef<{ draft: Draft; text: string; isAgreed: boolean }>();

  /** It holds until the next edit. */
  const outcome = computed(() => (last.value?.draft === editor.draft ? last.value : undefined));
  const isBusy = computed(() => (deriving.done.value ?? refining.done.value) !== undefined);

  function take(from: Draft, losses: Losses, text: string, isAgreed = true) {
    if (editor.draft !== from)
      throw new InputError('The scenario changed meanwhile, so its losses were left as they are.');
    editor.edit(({ draft }) => (draft.losses = losses));
    last.value = { draft: editor.draft, text, isAgreed };
  }

  async function derive() {
    const { draft } = editor;
    const { scenario } = editor.solvable();
    const derivation = await deriving.run(scenario);
    take(draft, derivation.losses, `At the case's own set points, ${sideBySide(derivation)}.`);
  }

  async function refine() {
    const { draft } = editor;
    const { scenario, settings } = editor.solvable();
    const { best, rounds } = await refining.run({ scenario, settings });
    if (!best || best.apart === Infinity) return;
    const isAgreed = best.apart <= AGREED_MW;
    const opening = isAgreed
      ? `They agree after ${count(rounds, 'round')}.`
      : `After ${count(rounds, 'round')}, a unit's dispatch is still ${mw(best.apart)} from where the formula was derived.`;
    const when =
      periodCount(scenario) > 1 ? `in ${periodName(scenario, refinedPeriod(scenario), 'period')}, the peak, ` : '';
    take(
      draft,
      best.losses,
      `${opening} The dispatch costs ${costText(scenario, best.cost)}, and ${when}${sideBySide(best)}.`,
      isAgreed,
    );
  }

  return { outcome, isBusy, rounds: refining.done, derive, refine, stop: refining.stop };
});
