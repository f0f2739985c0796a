// What validation makes of the open scenario.
import equal from 'fast-deep-equal';
import { computed, shallowRef, watch, type Ref } from 'vue';
import type { ScenarioDocument } from '../../core/bridge/records';
import { isError, type Path, type Problem } from '../../core/model/problem';
import { periodCount, type Scenario } from '../../core/model/scenario';
import { validateSettings } from '../../core/model/settings';
import { editValidator } from '../../core/model/validation';
import { thousandsNotices } from '../../core/model/validation/thousands';
import { afterPaint } from '../paint';

/** In unit-periods and branches. From this size an edit, its validation and the marking of its problems each get a task. */
const LARGE = 300;
const STEP_MS = 25;

export function useChecking(document: Readonly<Ref<ScenarioDocument>>) {
  const validate = editValidator();
  const draft = computed(() => document.value.draft);
  const validation = computed(() => validate(draft.value));
  const settingsValidation = computed(() => validateSettings(document.value.settings));

  /** Errors first. Paths start at the document. They follow a large scenario's edits a few frames late. */
  const problems = shallowRef<Problem[]>([]);
  /** The scenario as it was when the problems were found. */
  const checked = shallowRef<Scenario>();

  /** Brings the problems up to date at once. */
  function check(): Problem[] {
    const under = (part: string, list: Problem[]) =>
      list.map((problem) => ({ ...problem, path: [part, ...problem.path] }));
    const { scenario, problems: found } = validation.value;
    const typos = scenario ? thousandsNotices(scenario) : [];
    const all = [...under('draft', [...typos, ...found]), ...under('settings', settingsValidation.value.problems)];
    all.sort((a, b) => Number(isError(b)) - Number(isError(a)));
    if (!equal(all, problems.value)) problems.value = all;
    checked.value = scenario;
    return problems.value;
  }

  /** Gives up when another edit comes. */
  async function checkInSteps(edited: ScenarioDocument) {
    let until = 0;
    for (const unit of edited.draft.units) {
      if (performance.now() > until) {
        await afterPaint();
        until = performance.now() + STEP_MS;
      }
      if (document.value !== edited) return;
      validate.prepare(unit);
    }
    await afterPaint();
    if (document.value === edited && validation.value.problems.length > 0) await afterPaint();
    if (document.value === edited) check();
  }

  watch(document, (edited) => {
    const { units, network } = edited.draft;
    const size = units.length * periodCount(edited.draft) + (network?.branches.length ?? 0);
    return size < LARGE ? check() : checkInSteps(edited);
  });

  /** A grid asks this for every cell that it draws. As a getter it is spared what Pinia wraps around an action. */
  const problemAt = computed(() => {
    const byPath = new Map([...problems.value].reverse().map((problem) => [problem.path.join('/'), problem]));
    return (path: Path) => (byPath.size > 0 ? byPath.get(path.join('/')) : undefined);
  });

  return {
    scenario: computed(() => validation.value.scenario),
    settings: computed(() => settingsValidation.value.settings),
    problems: computed(() => problems.value),
    checked: computed(() => checked.value),
    problemAt,
    check,
  };
}
