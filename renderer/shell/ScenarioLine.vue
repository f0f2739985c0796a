<!-- A scenario in the sidebar. Under its system's name it goes by its day or its time. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { ScenarioSummary } from '../../core/bridge/records';
import { systemName } from '../../core/model/new-day';
import { dayName } from '../../core/report/day-plan';
import { count, mw } from '../../core/text';
import { useEditor } from '../stores/editor';
import { useLibrary } from '../stores/library';
import { useRevisions } from '../stores/revisions';
import { useRuns } from '../stores/runs';

const props = defineProps<{ line: ScenarioSummary; system?: string; isUnderDay?: boolean }>();
const editor = useEditor();
const library = useLibrary();
const revisions = useRevisions();
const runs = useRuns();

const label = computed(() => {
  const { date, from } = props.line;
  if (props.system === undefined) return undefined;
  if (props.isUnderDay) return from ? `From ${from}` : 'Re-dispatch';
  return date ? `${dayName(date)}${from ? `, from ${from}` : ''}` : 'No date';
});

const revision = computed(() => {
  const own = revisions.all.filter(({ runId }) => library.issuedFrom[runId] === props.line.id).at(-1);
  return own && { number: own.number, isInForce: revisions.inForce(own) === own };
});

const facts = computed(() => {
  const { name, units, demand } = props.line;
  if (props.system !== undefined && systemName(name) !== props.system) return name;
  const peak = demand === null ? 'no demand' : mw(demand);
  if (revision.value) return undefined;
  return props.isUnderDay ? 'Not issued' : `${count(units, 'unit')} · ${peak}`;
});
</script>

<template>
  <button class="quiet" :aria-current="line.id === editor.id" :title="line.name" @click="library.open(line.id)">
    <span v-if="label" class="label">{{ label }}</span>
    <span class="name" :class="label ? 'unseen' : 'label'">{{ line.name || 'Unnamed' }}</span>
    <span v-if="line.id === runs.runningScenario" class="small">Solving…</span>
    <span v-else-if="facts" class="muted small clip">{{ facts }}</span>
    <span v-if="revision" class="small" :class="revision.isInForce ? 'in-force' : 'muted'">
      Revision {{ revision.number }}{{ revision.isInForce ? ' in force' : ', superseded' }}
    </span>
  </button>
</template>

<style scoped>
button.quiet {
  position: relative;
  display: grid;
  justify-content: stretch;
  gap: 0;
  width: 100%;
  height: auto;
  padding: 5px 8px;
  font-weight: 400;
  text-align: left;
  white-space: normal;
}

button.quiet[aria-current='true'],
button.quiet[aria-current='true']:hover {
  background: var(--selected);
}

.label {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  font-weight: 500;
  line-height: 1.3;
  overflow-wrap: anywhere;
}

/* For a screen reader. */
.unseen {
  position: absolute;
  inset: 0;
  overflow: hidden;
  opacity: 0;
}

.in-force {
  font-weight: 600;
}
</style>
