<!-- The revisions of one operating day, the one in force first. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Revision } from '../../core/model/revision';
import { dayName } from '../../core/report/day-plan';
import { localTime } from '../../core/report/identity';
import RevisionBadge from '../issue/RevisionBadge.vue';

const props = defineProps<{ issued: Revision[] }>();
defineEmits<{ open: [runId: number] }>();
/** The runs that are ticked for a comparison. */
const picked = defineModel<number[]>({ required: true });

const rows = computed(() => [...props.issued].reverse());
</script>

<template>
  <table aria-label="Revisions">
    <thead>
      <tr>
        <th>Issued for {{ dayName(issued[0].date) }}</th>
        <th>At</th>
        <th class="number">Run</th>
        <th class="note">Note</th>
        <td />
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ runId, number, issuedAt, note } in rows"
        :key="runId"
        :class="{ 'is-selected': picked.includes(runId) }"
        @dblclick="$emit('open', runId)"
      >
        <th scope="row">
          <label class="row" @dblclick.stop>
            <input v-model="picked" type="checkbox" :value="runId" :aria-label="`Compare revision ${number}`" />
            <RevisionBadge :run-id="runId" />
          </label>
        </th>
        <td class="number">{{ localTime(issuedAt) }}</td>
        <td class="number">{{ runId }}</td>
        <td class="note">{{ note || '–' }}</td>
        <td class="number">
          <button class="quiet" :aria-label="`Open revision ${number}`" @click="$emit('open', runId)">Open</button>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  margin: 8px 0 16px;
}

thead td {
  border-color: var(--line-strong);
}

tbody tr {
  height: 32px;
}

.note {
  width: 100%;
  padding-left: 20px;
  white-space: normal;
  overflow-wrap: anywhere;
}
</style>
