<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { removeZone, suggestedZone, zoneDecimals } from '../../core/model/edits';
import { outsideZones } from '../../core/model/range';
import ChartCard from '../components/charts/ChartCard.vue';
import { costPlot } from '../components/charts/unit-plots';
import FieldInput from '../components/FieldInput.vue';
import NoteLine from '../components/NoteLine.vue';
import { useEditor } from '../stores/editor';
import { drawable } from '../units/drawable';
import ZoneTrack from './ZoneTrack.vue';

const props = defineProps<{ index: number }>();
const editor = useEditor();

const unit = computed(() => editor.draft.units[props.index]);
const drawn = computed(() => drawable(unit.value, editor.draft));
const rows = computed(() =>
  (unit.value.zones ?? []).map((_, zone) => {
    const path = ['draft', 'units', props.index, 'zones', zone];
    return {
      path,
      problem: editor.problemAt([...path, 0]) ?? editor.problemAt([...path, 1]) ?? editor.problemAt(path),
    };
  }),
);

function add() {
  const { pMin = 0, pMax = 0, zones } = drawn.value ?? {};
  const free = pMin < pMax ? outsideZones([pMin, pMax], zones) : [];
  editor.edit(({ draft }) =>
    (draft.units[props.index].zones ??= []).push(
      free.length > 0 ? suggestedZone(free, zoneDecimals(pMin, pMax)) : ['', ''],
    ),
  );
}

const remove = (zone: number) => editor.edit(({ draft }) => removeZone(draft.units[props.index], zone));
</script>

<template>
  <aside class="side-pane stack" aria-label="Zones of the selected unit">
    <ChartCard
      v-if="drawn"
      :title="`Cost and zones of ${unit.name}`"
      :plot="costPlot(drawn, editor.currency)"
      :height="220"
    >
      <template #overlay><ZoneTrack :unit="index" :p-min="drawn.pMin" :p-max="drawn.pMax" is-overlay /></template>
    </ChartCard>
    <div class="row">
      <h2 class="grow clip">Zones of {{ unit.name }}</h2>
      <button @click="add">
        <Plus />
        Add zone
      </button>
    </div>
    <div v-for="({ path, problem }, zone) in rows" :key="zone" class="zone">
      <div class="row">
        <FieldInput :path="[...path, 0]" :aria-label="`Zone ${zone + 1} from, MW`" />
        <span class="muted">to</span>
        <FieldInput :path="[...path, 1]" :aria-label="`Zone ${zone + 1} to, MW`" />
        <span class="muted">MW</span>
        <button class="quiet" :aria-label="`Delete zone ${zone + 1}`" title="Delete zone" @click="remove(zone)">
          <Trash2 />
        </button>
      </div>
      <NoteLine v-if="problem" :severity="problem.severity">{{ problem.text }}</NoteLine>
    </div>
    <NoteLine>
      {{
        rows.length > 0
          ? "The unit may run at a zone's edges, but not between them."
          : 'The unit has no prohibited zone. Drag across its range or its curve to draw one.'
      }}
    </NoteLine>
  </aside>
</template>

<style scoped>
.zone {
  display: grid;
  gap: 4px;
  margin-top: -4px;
}
</style>
