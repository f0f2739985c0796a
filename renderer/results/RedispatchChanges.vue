<!-- A re-dispatch against the schedule that it follows. -->
<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Run } from '../../core/bridge/records';
import { METHOD_NAMES, type Result } from '../../core/model/result';
import { TimedSchedule } from '../../core/model/timed-schedule';
import { call } from '../bridge';
import { useEditor } from '../stores/editor';
import WhatChanges from './WhatChanges.vue';

const props = defineProps<{ run: Run; result: Result }>();
const editor = useEditor();

const after = computed(() => (props.run.scenarioId === editor.id ? editor.document.day?.after : undefined));
const followed = shallowRef<Run>();
watch(
  () => after.value?.runId,
  async (id) => (followed.value = id === undefined ? undefined : await call('run/get', { id })),
  { immediate: true },
);

const was = computed(() => {
  const periods = after.value && followed.value?.results[after.value.method]?.periods;
  return followed.value && periods?.length ? new TimedSchedule(followed.value.scenario, periods) : undefined;
});
const now = computed(() => new TimedSchedule(props.run.scenario, props.result.periods));
</script>

<template>
  <WhatChanges
    v-if="after && was"
    :was="was"
    :now="now"
    :sides="`Was: run ${after.runId}, by ${METHOD_NAMES[after.method]}. Now: this re-dispatch.`"
  />
</template>
