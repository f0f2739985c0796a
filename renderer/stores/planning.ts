// What the Plan a day dialog is opened with.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { StoredScenario } from '../../core/bridge/records';
import type { Given } from '../../core/import/source';
import type { StateSource } from '../../core/report/day-plan';
import { call } from '../bridge';
import { useEditor } from './editor';

export interface Planning {
  /** What gives the fleet and the copies. */
  base: StoredScenario;
  /** The schedule on screen, when planning goes on from it. */
  shown?: StateSource;
  /** The files that were last dropped. */
  files?: Given[];
}

/** A re-dispatch has only the end of its day, and what was left of the budgets. */
async function wholeDayOf(scenario: StoredScenario): Promise<StoredScenario> {
  if (!scenario.day?.after) return scenario;
  const { scenarioId } = await call('run/get', { id: scenario.day.after.runId });
  return wholeDayOf(await call('scenario/get', { id: scenarioId }));
}

export const usePlanning = defineStore('planning', () => {
  const editor = useEditor();
  const opened = shallowRef<Planning>();

  async function open(shown?: StateSource) {
    if (editor.id !== undefined)
      opened.value = { base: await wholeDayOf({ id: editor.id, ...editor.document }), shown };
  }

  return { opened, open };
});
