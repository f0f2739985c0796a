// Every schedule that has been issued.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Request } from '../../core/bridge/channels';
import type { DayLink, OperatingDay } from '../../core/bridge/records';
import { addDays } from '../../core/model/new-day';
import { isSameSchedule, type Revision } from '../../core/model/revision';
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

  /** For a planned day: the revision in force on the day before, unless the day starts from it. */
  function notStartedFrom(day?: OperatingDay, link?: DayLink): Revision | undefined {
    const before = day && link?.copies && inForce({ ...day, date: addDays(day.date, -1) });
    return before && !isSameSchedule(before, link.stateFrom) ? before : undefined;
  }

  async function issue(request: Request<'run/issue'>): Promise<Revision> {
    const revision = await call('run/issue', request);
    await refresh();
    return revision;
  }

  return { all, ofRun, ofDay, inForce, notStartedFrom, issue };
});
