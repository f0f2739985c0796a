<!-- How many periods there are, how long each is, and when the first starts. -->
<script setup lang="ts">
import { CalendarRange, Import } from '@lucide/vue';
import { computed, watch } from 'vue';
import { scenarioFieldsOn } from '../../core/bridge/routes';
import { InputError } from '../../core/errors';
import { instantAt, isoIn, namedZone, periodsInDay, periodStart, zoneOf } from '../../core/model/clock';
import { SCENARIO_FIELDS } from '../../core/model/fields';
import { LIMITS } from '../../core/model/limits';
import { matchWarning, retiming } from '../../core/model/retime';
import { periodCount, type Draft } from '../../core/model/scenario';
import { setPeriodCount, takePeriods } from '../../core/model/series';
import { brief, count } from '../../core/text';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import { OWN_ZONE, timeZones } from './zones';

const PERIODS = { label: 'Periods', meaning: 'New periods start as copies of the last' };
/** The page's fields that have one value and no control of their own here. */
const OTHERS = scenarioFieldsOn('demand').filter(
  ({ name, type }) => !type.series && !['periodMinutes', 'start', 'timeZone'].includes(name),
);
const LENGTHS = [5, 10, 15, 20, 30, 60];

const editor = useEditor();
const toasts = useToasts();
const view = useView();

const periods = computed(() => periodCount(editor.draft));
const minutes = computed(() => editor.draft.periodMinutes ?? 60);
const wallClock = computed(() => periodStart(editor.draft, 0)?.slice(0, 16) ?? '');
const zones = computed(() => timeZones(editor.draft.timeZone));
const wholeDay = computed(() => periodsInDay(editor.draft));
const dayHours = computed(() => (wholeDay.value * Number(minutes.value)) / 60);
const changesClocks = computed(() => wholeDay.value !== periodsInDay({ ...editor.draft, start: undefined }));

const typed = (event: Event) => (event.target as HTMLInputElement).value;
const resize = (wanted: number) => editor.edit(({ draft }) => setPeriodCount(draft, wanted));

function setPeriods(event: Event) {
  const wanted = Number(typed(event));
  if (Number.isInteger(wanted) && wanted >= 1 && wanted <= LIMITS.periods) return resize(wanted);
  (event.target as HTMLInputElement).value = String(periods.value);
  throw new InputError(`Give a whole number of periods from 1 to ${brief(LIMITS.periods)}.`);
}

/** Values stay in their rows, since they may have been pasted for the new times. The offer holds until the next edit. */
function offerTimes(before: Draft, change: string, label = 'Keep them at their times') {
  const match = retiming(before, editor.draft);
  if (!match) return;
  const text = `${change} ${matchWarning(match)}`.trim();
  toasts.say(text, { label, run: () => editor.edit(({ draft }) => takePeriods(draft, match.sources)) });
  watch(
    () => editor.draft,
    () => toasts.withdraw(text),
    { flush: 'sync', once: true },
  );
}

function setLength(event: Event) {
  const [length, before] = [Number(typed(event)), editor.draft];
  const parts = Number(minutes.value) / length;
  editor.set(['draft', 'periodMinutes'], length);
  offerTimes(
    before,
    `The ${periods.value} periods now cover ${brief((periods.value * length) / 60)} hours.`,
    Number.isInteger(parts) ? `Split each in ${parts}` : 'Keep the values at their times',
  );
}

/** The clock time stays as it is shown when the zone changes. */
function setStart(clock: string, timeZone: string | undefined) {
  const before = editor.draft;
  editor.edit(({ draft }) => {
    if (timeZone) draft.timeZone = timeZone;
    const zone = timeZone ? namedZone(timeZone) : zoneOf(draft);
    if (clock) draft.start = isoIn(zone, instantAt(zone, Date.parse(`${clock}Z`)));
    else delete draft.start;
  });
  if (clock) offerTimes(before, 'The values moved to other times with their rows.');
}

const onStart = (event: Event) =>
  typed(event) !== wallClock.value &&
  setStart(typed(event), editor.draft.timeZone ?? (wallClock.value ? undefined : OWN_ZONE));
</script>

<template>
  <div class="horizon">
    <FormField v-slot="{ id }" :field="PERIODS" :path="['periods']">
      <input :id="id" class="number" inputmode="numeric" :value="periods" @change="setPeriods" />
    </FormField>
    <FormField v-slot="{ id }" :field="SCENARIO_FIELDS.periodMinutes" :path="['draft', 'periodMinutes']">
      <select :id="id" :value="minutes" @change="setLength">
        <option v-for="length in new Set([...LENGTHS, minutes])" :key="length">{{ length }}</option>
      </select>
    </FormField>
    <FormField v-slot="{ id }" :field="SCENARIO_FIELDS.start" :path="['draft', 'start']">
      <input
        :id="id"
        type="datetime-local"
        max="9000-01-01T00:00"
        :value="wallClock"
        @blur="onStart"
        @keydown.enter="onStart"
      />
    </FormField>
    <FormField v-slot="{ id }" :field="SCENARIO_FIELDS.timeZone" :path="['draft', 'timeZone']">
      <select :id="id" :value="editor.draft.timeZone ?? ''" @change="setStart(wallClock, typed($event))">
        <option v-if="!editor.draft.timeZone" value="">
          {{ wallClock ? `UTC${periodStart(editor.draft, 0)?.slice(19)}` : 'Not set' }}
        </option>
        <option v-for="zone in zones" :key="zone">{{ zone }}</option>
      </select>
    </FormField>
    <button
      :disabled="periods === wholeDay || wholeDay > LIMITS.periods"
      :title="`Make it ${count(wholeDay, 'period')}`"
      @click="resize(wholeDay)"
    >
      <CalendarRange />Whole day
    </button>
    <button @click="view.importing = { part: 'demand' }"><Import />Import…</button>
    <NoteLine v-if="changesClocks" class="clocks" :severity="periods === wholeDay ? 'plain' : 'notice'">
      The clocks change, so this day has {{ brief(dayHours) }} hours: {{ count(wholeDay, 'period') }}.
    </NoteLine>
    <div v-if="OTHERS.length > 0" class="row others">
      <FormField v-for="field in OTHERS" :key="field.name" :field="field" :path="['draft', ...field.path]" />
    </div>
  </div>
</template>

<style scoped>
.horizon {
  display: grid;
  grid-template-columns: 64px 104px 196px 170px auto auto 1fr;
  align-items: end;
  gap: 4px 10px;
  padding: 8px 12px 10px;
  border-bottom: 1px solid var(--line);
}

.others {
  grid-column: 1 / -1;
}

.clocks {
  align-self: end;
}
</style>
