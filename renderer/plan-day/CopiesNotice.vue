<!-- What a planned day still has from the day that it was made from, until that is replaced or confirmed. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Page } from '../../core/bridge/routes';
import { missingForecasts } from '../../core/import/messages';
import { dailyInputs, remainingCopies, TOPICS, type DailyInput, type Topic } from '../../core/model/daily-inputs';
import { unconfirmed } from '../../core/model/day-plan';
import { copiedTopics, dayName, missingText, TOPIC_NAMES } from '../../core/report/day-plan';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';

const PAGES: Record<Topic, Page> = {
  demand: 'demand',
  reserve: 'demand',
  forecasts: 'demand',
  prices: 'demand',
  budgets: 'units',
  state: 'initial-state',
  outages: 'outages',
  fuels: 'fuels',
};

const editor = useEditor();
const view = useView();

const link = computed(() => editor.document.day);
const copies = computed(() => remainingCopies(editor.draft, link.value?.copies));
const topics = computed(() => (copies.value.length > 0 ? copiedTopics(copies.value, dailyInputs(editor.draft)) : []));
/** A unit that was added since, or whose forecast was cleared, has no stand-in. */
const missing = computed(() =>
  [missingText(copies.value), ...(link.value?.copies ? missingForecasts(editor.draft) : [])].filter(Boolean).join(' '),
);

function keep(left: DailyInput[]) {
  editor.edit(({ day }) => void (day && (day.copies = left)));
}
</script>

<template>
  <NoteLine v-if="missing" data-below-toasts severity="notice" role="status" boxed>
    {{ missing }}
    <template #actions>
      <button @click="view.importing = { part: 'demand' }">Import a forecast…</button>
      <button
        v-if="copies.some(({ isMissing }) => isMissing)"
        @click="keep(copies.filter(({ isMissing }) => !isMissing))"
      >
        Confirm 0 MW
      </button>
    </template>
  </NoteLine>
  <NoteLine v-if="topics.length > 0" data-below-toasts severity="notice" role="status" boxed>
    Still a copy{{ link?.copiedFrom ? ` of ${dayName(link.copiedFrom).slice(0, -5)}` : '' }}:
    <template v-for="({ topic, detail }, k) in topics" :key="topic">
      <a href="#" @click.prevent="view.open(PAGES[topic])">{{ TOPIC_NAMES[topic].toLowerCase() }}</a>{{
        detail ? ` (${detail})` : ''
      }}{{ k < topics.length - 1 ? ', ' : '.' }}
    </template>
    <template #actions>
      <button title="These hold for this day too" @click="keep(unconfirmed(copies, TOPICS))">Confirm them</button>
    </template>
  </NoteLine>
</template>

<style scoped>
a {
  color: inherit;
  text-underline-offset: 2px;
}
</style>
