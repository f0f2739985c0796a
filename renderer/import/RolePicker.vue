<!-- What a column of a units table holds. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Choices } from '../../core/import/reading';
import type { Role } from '../../core/import/units/roles';
import { ROLE_GROUPS, type UnitsView } from './roles';

const props = defineProps<{ units: UnitsView; column: number; choices: Choices }>();
const emit = defineEmits<{ choose: [change: Choices] }>();

const isDoubtful = computed(() => props.units.doubtful.includes(props.column) && !props.choices.otherColumns);
const role = computed(() => props.units.roles[props.column]);

function setRole(event: Event) {
  const chosen = (event.target as HTMLSelectElement).value as Role;
  emit('choose', { columnRoles: { ...props.choices.columnRoles, [props.units.headings[props.column]]: chosen } });
}
</script>

<template>
  <select :class="isDoubtful ? 'doubtful' : { muted: role === '-' }" :value="isDoubtful ? '' : role" @change="setRole">
    <option v-if="isDoubtful" value="" disabled>Choose…</option>
    <option value="-">Not used</option>
    <optgroup v-for="{ group, roles } in ROLE_GROUPS" :key="group" :label="group">
      <option v-for="each in roles" :key="each.role" :value="each.role">{{ each.label }}</option>
    </optgroup>
  </select>
</template>

<style scoped>
select {
  height: 24px;
  padding: 0 2px;
}

.doubtful {
  border-color: var(--notice);
  color: var(--notice);
  font-weight: 600;
}

option,
optgroup {
  color: var(--ink);
}

option {
  font-weight: 400;
}
</style>
