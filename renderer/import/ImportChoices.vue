<!-- What the operator can tell an import: its open questions first, then what bears on the parts that it found. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../core/import';
import { PARTS, type Choices, type Part } from '../../core/import/reading';
import { LINE_LIMIT_NAMES, type LineLimits } from '../../core/model/fields/network';
import NoteLine from '../components/NoteLine.vue';
import DemandChoices from './DemandChoices.vue';
import ImportQuestions from './ImportQuestions.vue';

const props = defineProps<{ preview: Preview; choices: Choices }>();
const emit = defineEmits<{ choose: [change: Choices] }>();

const choose = (change: Choices) => emit('choose', change);
const typed = (event: Event) => (event.target as HTMLInputElement).value;
const sheetParts = computed(() => (props.preview.sheets.length > 1 ? PARTS.filter((part) => props.preview[part]) : []));
const isMatpower = computed(() => props.preview.format === 'MATPOWER case');
const hasNoPowerFlow = computed(() => props.preview.errors.some(({ choice }) => choice === 'lossesFromNetwork'));
const fullWords = computed(() => {
  if (isMatpower.value) return 'Keep ratings, names and branches out of service';
  return props.preview.units && 'Keep start costs, minimum times, fuels and storage';
});

function chooseSheet(part: Part, event: Event) {
  const sheets = { ...props.choices.sheets, [part]: typed(event) };
  choose({
    sheets,
    ...(part === 'units' ? { columnRoles: undefined } : { demandColumns: undefined, region: undefined }),
  });
}
</script>

<template>
  <ImportQuestions :preview="preview" :choices="choices" @choose="choose" />
  <label v-for="part in sheetParts" :key="part">
    Sheet with the {{ part }}
    <select :value="preview[part]?.sheet" @change="chooseSheet(part, $event)">
      <option v-for="name in preview.sheets" :key="name">{{ name }}</option>
    </select>
  </label>
  <DemandChoices
    v-if="preview.demand"
    :preview="preview"
    :demand="preview.demand"
    :choices="choices"
    @choose="choose"
  />
  <label v-if="fullWords" class="row">
    <input type="checkbox" :checked="choices.full" @change="choose({ full: !choices.full })" />
    {{ fullWords }}
  </label>
  <label v-if="preview.draft.lineLimits && preview.format && preview.format !== 'scenario file'">
    Line limits
    <select :value="preview.draft.lineLimits" @change="choose({ lineLimits: typed($event) as LineLimits })">
      <option v-for="(name, limits) in LINE_LIMIT_NAMES" :key="limits" :value="limits">{{ name }}</option>
    </select>
  </label>
  <label v-if="isMatpower" class="row">
    <input
      type="checkbox"
      :checked="choices.lossesFromNetwork"
      @change="choose({ lossesFromNetwork: !choices.lossesFromNetwork })"
    />
    Derive the losses from the network
  </label>
  <NoteLine v-if="hasNoPowerFlow" severity="notice" boxed>
    Only the losses need the power flow. Untick the box above to import the case without them.
  </NoteLine>
</template>
