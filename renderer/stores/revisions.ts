// Every schedule that has been issued.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Request } from '../../core/bridge/channels';
import type { OperatingDay } from '../../core/bridge/records';
import type { Revision } from '../../core/model/revision';
import { call } from '../bridge';

export const useRevisions = defineStore('revisions', () => {
  /** By day and then by number. */
  const all = shallowRef<Revision[]>([]);

  const refresh = async () => (all.value = await call('run/revisions', {}));
  void refresh();

  const ofRun = (id: number) => all.value.find(({ runId }) => runId === id);
  const ofDay = (day: OperatingDay) =>
    all.value.filter(({ systemId, date }) => systemId === day.systemId && date === day.date);
  const inForce = (day: OperatingDay) => ofDay(day).at(-1);

  async function issue(request: Request<'run/issue'>): Promise<Revision> {
    const revision = await call('run/issue', request);
    await refresh();
    return revision;
  }

  return { all, ofRun, ofDay, inForce, issue };
});
