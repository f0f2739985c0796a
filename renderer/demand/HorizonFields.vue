<!-- How many periods there are, how long each is, and when the first starts. -->
<script setup lang="ts">
import { CalendarRange } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '../../core/errors';
import { instantAt, isoIn, namedZone, periodsInDay, periodStart, zoneOf } from '../../core/model/clock';
import { FIELDS } from '../../core/model/fields';
import { periodCount } from '../../core/model/scenario';
import { MOST_PERIODS, setPeriodCount } from '../../core/model/series';
import { brief, count } from '../../core/text';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';

const PERIODS = { label: 'Periods', meaning: 'New periods start as copies of the last' };
const LENGTHS = [5, 10, 15, 20, 30, 60];
const OWN_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const editor = useEditor();

const periods = computed(() => periodCount(editor.draft));
const minutes = computed(() => editor.draft.periodMinutes ?? 60);
const wallClock = computed(() => periodStart(editor.draft, 0)?.slice(0, 16) ?? '');
const zones = computed(
  () => new Set([editor.draft.timeZone ?? OWN_ZONE, 'UTC', ...Intl.supportedValuesOf('timeZone')].sort()),
);
const wholeDay = computed(() => periodsInDay(editor.draft));
const dayHours = computed(() => (wholeDay.value * Number(minutes.value)) / 60);
const changesClocks = computed(() => wholeDay.value !== periodsInDay({ ...editor.draft, start: undefined }));

const typed = (event: Event) => (event.target as HTMLInputElement).value;
const resize = (wanted: number) => editor.edit(({ draft }) => setPeriodCount(draft, wanted));

function setPeriods(event: Event) {
  const wanted = Number(typed(event));
  if (Number.isInteger(wanted) && wanted >= 1 && wanted <= MOST_PERIODS) return resize(wanted);
  (event.target as HTMLInputElement).value = String(periods.value);
  throw new InputError(`Give a whole number of periods from 1 to ${brief(MOST_PERIODS)}.`);
}

/** The clock time stays as it is shown when the zone changes. */
function setStart(clock: string, timeZone: string | undefined) {
  editor.edit(({ draft }) => {
    if (timeZone) draft.timeZone = timeZone;
    const zone = timeZone ? namedZone(timeZone) : zoneOf(draft);
    if (clock) draft.start = isoIn(zone, instantAt(zone, Date.parse(`${clock}Z`)));
    else delete draft.start;
  });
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
    <FormField v-slot="{ id }" :field="FIELDS.periodMinutes" :path="['draft', 'periodMinutes']">
      <select :id="id" :value="minutes" @change="editor.set(['draft', 'periodMinutes'], Number(typed($event)))">
        <option v-for="length in new Set([...LENGTHS, minutes])" :key="length">{{ length }}</option>
      </select>
    </FormField>
    <FormField v-slot="{ id }" :field="FIELDS.start" :path="['draft', 'start']">
      <input
        :id="id"
        type="datetime-local"
        max="9000-01-01T00:00"
        :value="wallClock"
        @blur="onStart"
        @keydown.enter="onStart"
      />
    </FormField>
    <FormField v-slot="{ id }" :field="FIELDS.timeZone" :path="['draft', 'timeZone']">
      <select :id="id" :value="editor.draft.timeZone ?? ''" @change="setStart(wallClock, typed($event))">
        <option v-if="!editor.draft.timeZone" value="">
          {{ wallClock ? `UTC${periodStart(editor.draft, 0)?.slice(19)}` : 'Not set' }}
        </option>
        <option v-for="zone in zones" :key="zone">{{ zone }}</option>
      </select>
    </FormField>
    <button
      :disabled="periods === wholeDay || wholeDay > MOST_PERIODS"
      :title="`Make it ${count(wholeDay, 'period')}`"
      @click="resize(wholeDay)"
    >
      <CalendarRange />Whole day
    </button>
    <NoteLine v-if="changesClocks" class="clocks" :severity="periods === wholeDay ? 'plain' : 'notice'">
      The clocks change, so this day has {{ brief(dayHours) }} hours: {{ count(wholeDay, 'period') }}.
    </NoteLine>
  </div>
</template>

<style scoped>
.horizon {
  display: grid;
  grid-template-columns: 70px 110px 200px 200px auto 1fr;
  align-items: end;
  gap: 4px 10px;
  padding: 8px 12px 10px;
  border-bottom: 1px solid var(--line);
}

.clocks {
  align-self: end;
}
</style>
