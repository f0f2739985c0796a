// What the operator has entered for a re-dispatch, and the request that it makes.
import { computed, reactive, ref } from 'vue';
import { InputError } from '../../core/errors';
import { readSomeOutputs } from '../../core/formats/set-points';
import { minutesOf, periodStart } from '../../core/model/clock';
import type { Redispatch } from '../../core/model/redispatch';
import {
  momentsAt,
  readDerating,
  requirePresentOutput,
  startsAt,
  timeWithin,
  type Moment,
} from '../../core/model/redispatch-inputs';
import type { Scenario } from '../../core/model/scenario';

function attempt<T>(read: () => T): { value?: T; error?: string } {
  try {
    return { value: read() };
  } catch (error) {
    if (error instanceof InputError) return { error: error.message };
    throw error;
  }
}

export function useRedispatchForm(scenario: Scenario) {
  const hasClock = periodStart(scenario, 0) !== undefined;
  const now = timeWithin(scenario, Date.now());
  const entered = reactive({
    time: now?.time ?? '',
    /** Chosen where periods are only numbered, or where several have the time. */
    period: now?.period,
    minutes: minutesOf(scenario),
    tripped: [] as number[],
    deratings: scenario.units.map(() => ''),
    outputs: '',
  });
  /** A time is not wrong while it is still being typed. */
  const showsTimeError = ref(false);

  const moments = computed(() =>
    attempt((): Moment[] => {
      if (hasClock && entered.time.trim() === '') throw new InputError('Give the time, such as 14:20.');
      if (hasClock) return momentsAt(scenario, entered.time);
      if (entered.period === undefined) throw new InputError('Choose the first period to plan again.');
      return [{ period: entered.period, minutes: 0 }];
    }),
  );
  const moment = computed(
    () => moments.value.value?.find(({ period }) => period === entered.period) ?? moments.value.value?.at(0),
  );
  const starts = computed(() => (moment.value ? startsAt(scenario, moment.value) : []));
  const start = computed(() => starts.value.find(({ minutes }) => minutes === entered.minutes) ?? starts.value.at(0));

  const deratings = computed(() =>
    entered.deratings
      .map((text, unit) => ({ unit, text }))
      .filter(({ unit, text }) => text.trim() !== '' && !entered.tripped.includes(unit))
      .map(({ unit, text }) => ({ unit, ...attempt(() => readDerating(scenario.units[unit], text)) })),
  );
  const derated = computed(
    () => new Map(deratings.value.flatMap(({ unit, value }) => (value === undefined ? [] : [[unit, value] as const]))),
  );

  const names = scenario.units.map(({ name }) => name);
  const outputs = computed(() =>
    attempt(() => {
      const found = readSomeOutputs(entered.outputs, names);
      for (const [unit, output] of found) requirePresentOutput(scenario.units[unit], output);
      return found;
    }),
  );

  const request = computed((): Redispatch | undefined => {
    if (!start.value || outputs.value.error || deratings.value.some(({ error }) => error)) return undefined;
    const { from, split } = start.value;
    return { from, split, tripped: entered.tripped, derated: derated.value, outputs: outputs.value.value };
  });

  return reactive({
    hasClock,
    entered,
    showsTimeError,
    moments,
    moment,
    starts,
    start,
    deratings,
    derated,
    outputs,
    request,
  });
}

export type RedispatchForm = ReturnType<typeof useRedispatchForm>;
