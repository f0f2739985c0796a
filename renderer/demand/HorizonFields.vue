<!-- How many periods there are, how long each is, and when the first starts. -->
<script setup lang="ts">
import { CalendarRange, Import } from '@lucide/vue';
import { computed } from 'vue';
import { InputError } from '../../core/errors';
import { instantAt, isoIn, namedZone, periodsInDay, periodStart, zoneOf } from '../../core/model/clock';
import { SCENARIO_FIELDS } from '../../core/model/fields';
import { LIMITS } from '../../core/model/limits';
import { periodCount } from '../../core/model/scenario';
import { brief, count } from '../../core/text';
import EnteredInput from '../components/EnteredInput.vue';
import FormField from '../components/FormField.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { useRetiming } from './retiming';
import { OWN_ZONE, timeZones } from './zones';

const PERIODS = { label: 'Periods', meaning: 'New periods start as copies of the last' };
const LENGTHS = [5, 10, 15, 20, 30, 60];

const editor = useEditor();
const retiming = useRetiming();
const view = useView();

const periods = computed(() => periodCount(editor.draft));
const minutes = computed(() => editor.draft.periodMinutes ?? 60);
const wallClock = computed(() => periodStart(editor.draft, 0)?.slice(0, 16) ?? '');
const zones = computed(() => timeZones(editor.draft.timeZone));
const wholeDay = computed(() => periodsInDay(editor.draft));
const dayHours = computed(() => (wholeDay.value * Number(minutes.value)) / 60);
const changesClocks = computed(() => wholeDay.value !== periodsInDay({ ...editor.draft, start: undefined }));

const typed = (event: Event) => (event.target as HTMLInputElement).value;

function setPeriods(text: string) {
  const wanted = Number(text);
  if (Number.isInteger(wanted) && wanted >= 1 && wanted <= LIMITS.periods) return retiming.resize(wanted);
  throw new InputError(`Give a whole number of periods from 1 to ${brief(LIMITS.periods)}.`);
}

function setLength(event: Event) {
  retiming.change(() => editor.set(['draft', 'periodMinutes'], Number(typed(event))));
}

/** The clock time stays as it is shown when the zone changes. */
function setStart(clock: string, timeZone: string | undefined) {
  retiming.change(() =>
    editor.edit(({ draft }) => {
      if (timeZone) draft.timeZone = timeZone;
      const zone = timeZone ? namedZone(timeZone) : zoneOf(draft);
      if (clock) draft.start = isoIn(zone, instantAt(zone, Date.parse(`${clock}Z`)));
      else delete draft.start;
    }),
  );
}

const onStart = (clock: string) => setStart(clock, editor.draft.timeZone ?? (wallClock.value ? undefined : OWN_ZONE));
</script>

<template>
  <div class="horizon">
    <FormField v-slot="{ id }" :field="PERIODS" :path="['periods']">
      <EnteredInput
        :id="id"
        label="Periods"
        class="number"
        inputmode="numeric"
        :value="String(periods)"
        @enter="setPeriods"
      />
    </FormField>
    <FormField v-slot="{ id }" :field="SCENARIO_FIELDS.periodMinutes" :path="['draft', 'periodMinutes']">
      <select :id="id" :value="minutes" @change="setLength">
        <option v-for="length in new Set([...LENGTHS, minutes])" :key="length">{{ length }}</option>
      </select>
    </FormField>
    <FormField v-slot="{ id }" :field="SCENARIO_FIELDS.start" :path="['draft', 'start']">
      <EnteredInput
        :id="id"
        label="Start"
        type="datetime-local"
        max="9000-01-01T00:00"
        :value="wallClock"
        @enter="onStart"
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
      @click="retiming.resize(wholeDay)"
    >
      <CalendarRange />Whole day
    </button>
    <button @click="view.importing = { part: 'demand' }"><Import />Import…</button>
    <NoteLine v-if="changesClocks" class="clocks" :severity="periods === wholeDay ? 'plain' : 'notice'">
      The clocks change, so this day has {{ brief(dayHours) }} hours: {{ count(wholeDay, 'period') }}.
    </NoteLine>
    <NoteLine v-if="retiming.offer" class="offer" severity="notice" role="status" boxed>
      {{ retiming.offer.text }}
      <template #actions>
        <button @click="retiming.take">{{ retiming.offer.label }}</button>
        <button class="quiet" @click="retiming.decline">Leave them in their rows</button>
      </template>
    </NoteLine>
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

.offer {
  grid-column: 1 / -1;
  order: 1;
  margin-top: 4px;
}

.clocks {
  align-self: end;
}

/* A narrow window leaves no room beside the buttons. */
@media (width < 1280px) {
  .clocks {
    grid-column: 1 / -1;
  }
}
</style>
