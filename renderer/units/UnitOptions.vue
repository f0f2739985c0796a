<!-- The fields that few units have, and the switches for a unit's commitment and heat curve. -->
<script setup lang="ts">
import { Ellipsis, Plus } from '@lucide/vue';
import { computed, reactive, ref, watchEffect } from 'vue';
import { setCommitment } from '../../core/model/edits';
import { unitField, type UnitFieldName } from '../../core/model/fields';
import { addFuel, fuelOf } from '../../core/model/fuel-edits';
import { valueAt } from '../../core/model/problem';
import { useConsent } from '../stores/consent';
import { useEditor } from '../stores/editor';
import { useView } from '../stores/view';
import { COMMITTED } from './columns';
import { useHeatSwitch } from './heat';
import { lossBy } from './removals';
import UnitFields from './UnitFields.vue';

const NAMES = ['fuel', 'plant', 'price', 'energy.min', 'energy.max'] as const;

const props = defineProps<{ index: number }>();
const consent = useConsent();
const editor = useEditor();
const view = useView();
const switchHeat = useHeatSwitch();

const unit = computed(() => editor.draft.units[props.index]);
const kind = computed(() => unit.value.kind ?? 'thermal');
const showsAll = ref(false);

function applies(name: UnitFieldName): boolean {
  if (valueAt(unit.value, unitField(name).path.slice(0, 1)) !== undefined) return true;
  if (name === 'fuel') return Boolean(unit.value.heat ?? (kind.value === 'thermal' && editor.draft.fuels));
  return name !== 'plant' && kind.value === (name === 'price' ? 'tie' : 'hydro');
}

// A field stays once it is shown, so that it does not go while it is cleared and typed again.
const seen = reactive(new Set<UnitFieldName>());
watchEffect(() => NAMES.filter(applies).forEach((name) => seen.add(name)));
const names = computed(() => NAMES.filter((name) => showsAll.value || seen.has(name)));

function switchCommitment(index: number, isOn: boolean) {
  const after = { ...unit.value };
  setCommitment(after, isOn);
  consent.ask(lossBy([unit.value], [after]), () => editor.edit(({ draft }) => setCommitment(draft.units[index], isOn)));
}

const SWITCHES = [
  {
    ...COMMITTED,
    group: 'commitment',
    isUsual: () => ['thermal', 'hydro'].includes(kind.value),
    turn: switchCommitment,
  },
  {
    label: 'Heat curve',
    meaning: "Whether its cost is the fuel that it burns, at the fuel's price",
    group: 'heat',
    isUsual: () => seen.has('fuel') && kind.value === 'thermal',
    turn: switchHeat,
  },
] as const;
const switches = computed(() =>
  SWITCHES.filter(({ group, isUsual }) => showsAll.value || unit.value[group] || isUsual()),
);

/** The box shows what the unit has, which changes only once any question is answered. */
function onSwitch({ target }: Event, turn: (index: number, isOn: boolean) => void) {
  const box = target as HTMLInputElement;
  const isOn = box.checked;
  box.checked = !isOn;
  turn(props.index, isOn);
}

const unknownFuel = computed(() =>
  unit.value.heat && !fuelOf(editor.draft, unit.value) ? unit.value.fuel : undefined,
);

function addUnknownFuel() {
  const place = editor.draft.fuels?.length ?? 0;
  editor.edit(({ draft }) => addFuel(draft, unknownFuel.value));
  view.reveal(['draft', 'fuels', place, 'price']);
}
</script>

<template>
  <UnitFields v-if="names.length > 0" :index="index" :names="names" />
  <button v-if="unknownFuel" class="small add" @click="addUnknownFuel">
    <Plus /><span class="clip">Add {{ unknownFuel }} to the fuels</span>
  </button>
  <div class="row switches small">
    <label v-for="{ group, label, meaning, turn } in switches" :key="group" class="row" :title="meaning">
      <input type="checkbox" :checked="unit[group] !== undefined" @change="onSwitch($event, turn)" />
      {{ label }}
    </label>
    <button
      class="quiet more"
      title="Fuel, heat curve, plant, price and energy budget"
      :aria-expanded="showsAll"
      @click="showsAll = !showsAll"
    >
      <Ellipsis />{{ showsAll ? 'Fewer' : 'More' }}
    </button>
  </div>
</template>

<style scoped>
.add {
  align-self: start;
  max-width: 100%;
}

.switches {
  gap: 14px;
  margin-bottom: -4px;
}

label.row {
  gap: 6px;
}

.more {
  height: 24px;
  margin-left: auto;
}
</style>
