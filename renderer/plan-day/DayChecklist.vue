<!-- Each daily input of the day being planned: where it comes from, and whether it is still a copy. -->
<script setup lang="ts">
import { Check, Copy, TriangleAlert } from '@lucide/vue';
import { computed, toRef } from 'vue';
import { dailyInputs, type Topic } from '../../core/model/daily-inputs';
import { addDays } from '../../core/model/new-day';
import type { Draft } from '../../core/model/scenario';
import {
  copiedTopics,
  dayName,
  demandGapText,
  missingText,
  stateText,
  TOPIC_NAMES,
  totalsNotice,
} from '../../core/report/day-plan';
import { listed } from '../../core/text';
import NoteLine from '../components/NoteLine.vue';
import FuelPrices from './FuelPrices.vue';
import OutageList from './OutageList.vue';
import type { Plan } from './plan';

const ORDER: Topic[] = ['state', 'demand', 'forecasts', 'reserve', 'prices', 'budgets', 'fuels', 'outages'];

const props = defineProps<{ plan: Plan; base: Draft; copiedFrom?: string }>();
const confirmed = toRef(props.plan, 'confirmed');
const hasUnaddedOutage = toRef(props.plan, 'hasUnaddedOutage');

const lacks = computed<Partial<Record<Topic, string>>>(() => ({
  demand: props.plan.day && demandGapText(props.plan.day.draft),
  forecasts: missingText(props.plan.copies),
}));
const totals = computed(() => totalsNotice(props.base));

const rows = computed(() => {
  const { day, state } = props.plan;
  const inputs = day ? dailyInputs(day.draft) : [];
  const copied = copiedTopics(day?.copies ?? [], inputs);
  const topics = ORDER.filter((topic) => topic === 'state' || inputs.some((input) => input.topic === topic));
  return topics.map((topic) => {
    const copy = copied.find((each) => each.topic === topic);
    const isOpen = copy !== undefined && !confirmed.value.includes(topic);
    const isOdd = topic === 'state' ? !state?.source?.revision : lacks.value[topic] !== undefined;
    const origin = props.copiedFrom ? `Copy of ${dayName(props.copiedFrom).slice(0, -5)}` : 'Copy';
    const text = copy ? (copy.detail ? `Copy: ${copy.detail}` : origin) : isOdd || topic === 'state' ? '' : 'New';
    const icon = isOpen ? Copy : isOdd && !copy ? TriangleAlert : Check;
    return { topic, text, icon, isCopy: copy !== undefined };
  });
});
</script>

<template>
  <ul v-if="plan.day && plan.state && plan.started" class="small" aria-label="The day's inputs">
    <li v-for="{ topic, text, icon, isCopy } in rows" :key="topic" :aria-label="TOPIC_NAMES[topic]">
      <div class="row">
        <component :is="icon" :class="icon === Check ? 'muted' : 'is-notice'" />
        <h3>{{ TOPIC_NAMES[topic] }}</h3>
        <span class="grow clip" :class="icon === Check ? 'muted' : 'is-notice'" :title="text">{{ text }}</span>
        <label v-if="isCopy" class="row confirm">
          <input
            v-model="confirmed"
            type="checkbox"
            :value="topic"
            :aria-label="`Confirm ${TOPIC_NAMES[topic].toLowerCase()}`"
          />
          Confirm
        </label>
      </div>
      <div class="stack details">
        <template v-if="topic === 'state'">
          <p :class="plan.state.source?.revision ? 'muted' : 'is-notice'">
            {{ stateText(plan.day.draft, addDays(plan.state.date, -1), base, plan.state.source) }}
          </p>
          <p v-if="plan.state.source && plan.started.unmatched.length > 0" class="is-notice">
            Not in that schedule, and so starting as before: {{ listed(plan.started.unmatched, 'and', 4) }}.
          </p>
        </template>
        <p v-else-if="lacks[topic]" class="is-notice">{{ lacks[topic] }}</p>
        <FuelPrices
          v-else-if="topic === 'fuels' && plan.filled"
          :draft="plan.filled.draft"
          :prices="plan.review.prices"
          @price="plan.setPrice"
        />
        <OutageList
          v-else-if="topic === 'outages'"
          :day="plan.day.draft"
          :still-out="plan.started.stillOut"
          @change="plan.setOutage"
          @typing="hasUnaddedOutage = $event"
        />
      </div>
    </li>
    <li v-if="totals">
      <NoteLine severity="notice">{{ totals }}</NoteLine>
    </li>
  </ul>
</template>

<style scoped>
ul {
  padding: 2px 12px;
  overflow-y: auto;
  border-radius: 8px;
  background: var(--panel);
}

li {
  padding: 5px 0;
}

li + li {
  border-top: 1px solid var(--line);
}

h3 {
  flex: none;
  width: 118px;
  white-space: nowrap;
}

.confirm {
  gap: 5px;
}

.details {
  gap: 3px;
  padding-left: 23px;
}
</style>
