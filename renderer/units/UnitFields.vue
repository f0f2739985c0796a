<!-- Some of a unit's fields, as cells of a form grid. -->
<script setup lang="ts">
import { computed, useId } from 'vue';
import { deratingField } from '../../core/model/derating';
import { setKind } from '../../core/model/edits';
import { unitField, type UnitFieldName } from '../../core/model/fields';
import { isRenewable, isStorageOrTie, UNIT_KINDS, type DraftUnit } from '../../core/model/scenario';
import FieldInput from '../components/FieldInput.vue';
import FormField from '../components/FormField.vue';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { lossBy } from './removals';

const props = defineProps<{ index: number; names: readonly UnitFieldName[] }>();
const consent = useConsent();
const editor = useEditor();
const fuelList = useId();

const unit = computed(() => editor.draft.units[props.index]);
const bound = (name: UnitFieldName) => ({
  field: unitField(name),
  path: ['draft', 'units', props.index, ...unitField(name === 'derating' ? deratingField(unit.value) : name).path],
});
const holdsNoReserve = computed(() => isRenewable(unit.value) || isStorageOrTie(unit.value));

function chooseKind(event: Event) {
  const select = event.target as HTMLSelectElement;
  const [kind, after] = [select.value as DraftUnit['kind'], { ...unit.value }];
  setKind(after, kind);
  const loss = lossBy([unit.value], [after]);
  if (loss) select.value = unit.value.kind ?? 'thermal';
  consent.ask(loss, () => editor.edit(({ draft }) => setKind(draft.units[props.index], kind)));
}
</script>

<template>
  <div class="fields">
    <template v-for="name in names" :key="name">
      <FormField v-if="name === 'kind'" v-slot="{ id }" v-bind="bound(name)">
        <select :id="id" :value="unit.kind ?? 'thermal'" @change="chooseKind">
          <option v-for="kind in UNIT_KINDS" :key="kind">{{ kind }}</option>
        </select>
      </FormField>
      <FormField v-else-if="name === 'fuel'" v-slot="{ id }" v-bind="bound(name)">
        <FieldInput
          :id="id"
          :path="bound(name).path"
          is-text
          :list="fuelList"
          placeholder="none"
          :aria-describedby="editor.problemAt(bound(name).path) && `${id}-problem`"
        />
        <datalist :id="fuelList">
          <option v-for="(fuel, k) in editor.draft.fuels" :key="k" :value="fuel.name" />
        </datalist>
      </FormField>
      <FormField v-else v-bind="bound(name)" :placeholder="name === 'reserveMax' && holdsNoReserve ? '0' : undefined" />
    </template>
  </div>
</template>
