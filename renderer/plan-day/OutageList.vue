<!-- The day's outages by unit, and a line to add one. -->
<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, reactive, ref, watchEffect } from 'vue';
import { toEntry } from '../../core/formats/number';
import type { Outage } from '../../core/model/restrictions';
import type { Draft } from '../../core/model/scenario';
import { restrictionsText } from '../../core/report/day-plan';

const props = defineProps<{ day: Draft; stillOut: string[] }>();
const emit = defineEmits<{ change: [unit: string, outage?: Outage]; typing: [isTyping: boolean] }>();

const lines = computed(() =>
  props.day.units
    .map((unit) => ({ name: unit.name, text: restrictionsText(props.day, unit) }))
    .filter(({ text }) => text),
);

const NO_OUTAGE = { unit: '', from: '00:00', until: '24:00', limit: '' };
const typed = reactive({ ...NO_OUTAGE });
const error = ref<string>();
watchEffect(() => emit('typing', typed.unit !== ''));

function minutesIn(text: string): number {
  const [, hours, minutes = '0'] = /^(\d\d?)(?:[:h]([0-5]\d)?)?$/.exec(text.trim()) ?? [];
  return 60 * +hours + +minutes;
}

function add() {
  const [from, until, limit] = [minutesIn(typed.from), minutesIn(typed.until), toEntry(typed.limit)];
  if (!(from < until && until <= 24 * 60)) error.value = 'Give times from 00:00 to 24:00, the earlier first.';
  else if (typeof limit === 'string' || Number(limit) < 0) error.value = 'Give the MW left, or nothing for an outage.';
  else {
    emit('change', typed.unit, { from, until, limit });
    discard();
  }
}

function discard() {
  Object.assign(typed, NO_OUTAGE);
  error.value = undefined;
}
</script>

<template>
  <form class="stack" @submit.prevent="add">
    <select v-model="typed.unit" aria-label="Add an outage or a derating">
      <option value="">Add an outage or a derating…</option>
      <option v-for="{ name } in day.units" :key="name">{{ name }}</option>
    </select>
    <div v-if="typed.unit" class="times">
      <label>From <input v-model="typed.from" /></label>
      <label>Until <input v-model="typed.until" /></label>
      <label>MW left <input v-model="typed.limit" class="number" placeholder="none" /></label>
      <button>Add</button>
      <button type="button" class="quiet" aria-label="Discard this outage" @click="discard"><X /></button>
    </div>
    <p v-if="error" class="is-error" role="alert">{{ error }}</p>
  </form>
  <p v-if="lines.length === 0" class="muted">Every unit is available all day.</p>
  <div v-for="{ name, text } in lines" :key="name" class="row">
    <p class="grow">
      <b>{{ name }}</b> {{ text }}<span v-if="stillOut.includes(name)" class="muted"> · as the day before ends</span>
    </p>
    <button
      class="quiet clear"
      :aria-label="`Make ${name} available all day`"
      title="Available all day"
      @click="emit('change', name)"
    >
      <X />
    </button>
  </div>
</template>

<style scoped>
b {
  font-weight: 600;
}

button.clear {
  height: 20px;
  padding: 0 3px;
}

form.stack {
  gap: 4px;
  padding: 2px 0;
}

.times {
  display: grid;
  grid-template-columns: 1fr 1fr 1fr auto auto;
  align-items: end;
  gap: 6px;
}
</style>
