// The day that the open dialog would make, from its choices, its files and what the operator has typed.
import { computed, reactive, ref, shallowRef, watch, type Ref } from 'vue';
import { operatingDayOf } from '../../core/bridge/records';
import { daysOn, firstUnplanned } from '../../core/bridge/systems';
import { InputError, messageOf } from '../../core/errors';
import { minutesOf, periodStart } from '../../core/model/clock';
import { withBlankSeries, withCopies, withoutStandIns, type Topic } from '../../core/model/daily-inputs';
import { reviewed, unconfirmed, type Review } from '../../core/model/day-plan';
import { addDays, isDate, newDay, startedFrom, type DayChoice } from '../../core/model/new-day';
import type { Outage } from '../../core/model/restrictions';
import { periodCount, type Draft, type Entry } from '../../core/model/scenario';
import type { StateSource } from '../../core/report/day-plan';
import { OWN_ZONE } from '../demand/zones';
import { needsAnswer, useImportFiles } from '../import/files';
import { useLibrary } from '../stores/library';
import type { Planning } from '../stores/planning';
import { stateSource } from './state-source';

export const PERIOD_LENGTHS = [5, 10, 15, 20, 30, 60];

const OWN_PERIODS = 'A file brings a whole scenario, with periods of its own. Remove it here, and open it with Import.';

const horizonOf = (draft: Draft) => String([periodStart(draft, 0), minutesOf(draft), periodCount(draft)]);
const today = () => periodStart({ start: new Date().toISOString(), timeZone: OWN_ZONE, demand: 0 }, 0)?.slice(0, 10);

export function usePlan(opened: Readonly<Ref<Planning>>) {
  const library = useLibrary();
  const { base, shown } = opened.value;
  const [systemId, baseDate] = [base.day?.systemId ?? base.id, operatingDayOf(base)?.date];
  const source = withoutStandIns(base.draft, base.day?.copies);
  const next = addDays(baseDate ?? today() ?? '', 1);

  const choice = reactive<DayChoice>({
    date: shown ? next : firstUnplanned(library.scenarios, systemId, next),
    minutes: PERIOD_LENGTHS.find((length) => length === minutesOf(source)) ?? 60,
    timeZone: source.timeZone ?? (baseDate ? undefined : OWN_ZONE),
  });
  const review = reactive<Review>({ outages: [], prices: new Map() });
  const confirmed = ref<Topic[]>([]);
  const hasUnaddedOutage = ref(false);

  /** Undefined while it is being looked for. */
  const state = shallowRef<{ date: string; source?: StateSource; failure?: string }>();
  watch(
    () => choice.date,
    async (date) => {
      const found = isDate(date)
        ? await stateSource({ systemId, date: addDays(date, -1) }, opened.value, library.scenarios).catch(messageOf)
        : undefined;
      if (date === choice.date)
        state.value = typeof found === 'string' ? { date, failure: found } : { date, source: found };
    },
    { immediate: true },
  );

  /** Before the files. A text says why there is none. */
  const made = computed(() => {
    if (!state.value || state.value.failure) return state.value?.failure;
    try {
      const draft = newDay(source, { ...choice, date: state.value.date });
      const { scenario, result } = state.value.source ?? {};
      if (scenario && result) return startedFrom(draft, scenario, result.periods);
      return { draft, unmatched: draft.units.map(({ name }) => name), stillOut: [] };
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  });
  const started = computed(() => (typeof made.value === 'string' ? undefined : made.value));
  const blank = computed(() => started.value && withBlankSeries(started.value.draft));
  const work = useImportFiles(opened, blank);

  const read = computed(() => (work.batch.value?.isClear ? work.batch.value.draft : undefined));
  const fits = computed(() => read.value && blank.value && horizonOf(read.value) === horizonOf(blank.value));
  const filled = computed(() => {
    if (!started.value || !blank.value) return undefined;
    const { draft, unmatched } = started.value;
    const day = withCopies(draft, (fits.value && read.value) || blank.value);
    return { ...day, copies: day.copies.filter(({ topic, name }) => topic !== 'state' || unmatched.includes(name)) };
  });
  const day = computed(() => filled.value && reviewed(filled.value, review));
  const copies = computed(() => unconfirmed(day.value?.copies ?? [], confirmed.value));

  const isBusy = computed(() => state.value?.date !== choice.date || work.isStale.value);
  /** What stands in the way. */
  const obstacle = computed(() => {
    if (typeof made.value === 'string') return made.value;
    if (isBusy.value) return undefined;
    const [fuel] = [...review.prices].find(([, price]) => typeof price === 'string') ?? [];
    if (fuel !== undefined) return `The price of ${fuel} is not a number.`;
    if (hasUnaddedOutage.value) return 'Add the outage that you have begun, or discard it.';
    if (work.files.value.length === 0 || fits.value) return undefined;
    const open = work.batch.value?.steps.find(needsAnswer);
    if (open) return `${work.files.value[open.index].given.name} needs an answer or a correction first.`;
    return work.failure.value ?? OWN_PERIODS;
  });
  const isPlanned = computed(() => daysOn(library.scenarios, systemId, choice.date).length > 0);

  function setPrice(fuel: string, price?: Entry) {
    if (price === undefined) review.prices.delete(fuel);
    else review.prices.set(fuel, price);
  }

  const setOutage = (unit: string, outage?: Outage) => review.outages.push({ unit, outage });

  async function create() {
    if (!day.value) return;
    if (work.files.value.length > 0) void work.remember();
    const from = state.value?.source;
    const stateFrom = from && { runId: from.runId, method: from.result.method };
    const link = { systemId, copiedFrom: baseDate, copies: copies.value, stateFrom };
    // PSO takes far longer over a day than the exact answer does.
    const settings = { ...base.settings, methods: 'lagrange' as const };
    await library.create({ draft: day.value.draft, settings, day: link });
  }

  const facts = { state, started, filled, day, copies, isBusy, obstacle, isPlanned };
  return reactive({ choice, review, confirmed, ...facts, work, hasUnaddedOutage, setPrice, setOutage, create });
}

export type Plan = ReturnType<typeof usePlan>;
