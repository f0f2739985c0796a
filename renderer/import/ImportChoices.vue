<!-- What the operator can tell an import: its open questions first, then what bears on the parts that it found. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../core/import';
import { PARTS, type Choices } from '../../core/import/reading';
import { LINE_LIMIT_NAMES, type LineLimits } from '../../core/model/fields/network';
import NoteLine from '../components/NoteLine.vue';
import { timeZones } from '../demand/zones';

const props = defineProps<{ preview: Preview }>();
const choices = defineModel<Choices>({ required: true });

const choose = (change: Choices) => (choices.value = { ...choices.value, ...change });
const typed = (event: Event) => (event.target as HTMLInputElement).value;
const sheetParts = computed(() => (props.preview.sheets.length > 1 ? PARTS.filter((part) => props.preview[part]) : []));
const days = computed(() => props.preview.demand?.span);
const hasNoPowerFlow = computed(() => props.preview.errors.some(({ choice }) => choice === 'lossesFromNetwork'));

function toggleColumn(name: string) {
  const { chosen = [] } = props.preview.demand ?? {};
  choose({ demandColumns: chosen.includes(name) ? chosen.filter((each) => each !== name) : [...chosen, name] });
}
</script>

<template>
  <fieldset v-for="{ choice, text, answers, answer } in preview.questions" :key="choice" :class="{ open: !answer }">
    <legend>{{ text }}</legend>
    <label v-for="(label, option) in answers" :key="option" class="row">
      <input type="radio" :name="choice" :checked="option === answer" @change="choose({ [choice]: option })" />
      {{ label }}
      <template v-if="option === 'per-unit'">
        on
        <input
          class="number base"
          aria-label="Base in MVA"
          :value="choices.baseMva ?? preview.draft.losses?.baseMva ?? 100"
          @change="
            choose({
              baseMva:
                Number(typed($event).replace(',', '.')) > 0 ? Number(typed($event).replace(',', '.')) : undefined,
            })
          "
        />
        MVA
      </template>
    </label>
  </fieldset>
  <label v-for="part in sheetParts" :key="part">
    Sheet with the {{ part }}
    <select
      :value="preview[part]?.sheet"
      @change="
        choose({ sheets: { ...choices.sheets, [part]: typed($event) }, columns: undefined, demandColumns: undefined })
      "
    >
      <option v-for="name in preview.sheets" :key="name">{{ name }}</option>
    </select>
  </label>
  <fieldset
    v-if="preview.demand && preview.demand.columns.length > 1"
    :class="{ open: preview.demand.chosen.length === 0 }"
  >
    <legend>Columns that add up to the demand</legend>
    <div class="row columns">
      <label v-for="name in preview.demand.columns" :key="name" class="row">
        <input type="checkbox" :checked="preview.demand.chosen.includes(name)" @change="toggleColumn(name)" />
        {{ name }}
      </label>
    </div>
  </fieldset>
  <div v-if="days && days[0] !== days[1]" class="pair">
    <label
      >First day<input
        type="date"
        :min="days[0]"
        :max="days[1]"
        :value="choices.from ?? days[0]"
        @change="choose({ from: typed($event) })"
    /></label>
    <label
      >Last day<input
        type="date"
        :min="days[0]"
        :max="days[1]"
        :value="choices.to ?? days[1]"
        @change="choose({ to: typed($event) })"
    /></label>
  </div>
  <label v-if="preview.demand?.isUndated">
    First day
    <input
      type="date"
      :value="choices.from ?? preview.draft.start?.slice(0, 10)"
      @change="choose({ from: typed($event) })"
    />
  </label>
  <label v-if="days || (preview.demand?.isUndated && preview.draft.start)">
    Time zone
    <select
      :value="choices.timeZone ?? preview.draft.timeZone ?? ''"
      @change="choose({ timeZone: typed($event) || undefined })"
    >
      <option value="">As the table has it</option>
      <option v-for="zone in timeZones(preview.draft.timeZone)" :key="zone">{{ zone }}</option>
    </select>
  </label>
  <template v-if="preview.parts.includes('case')">
    <label class="row">
      <input type="checkbox" :checked="choices.full" @change="choose({ full: !choices.full })" />
      Keep ratings, names and branches out of service
    </label>
    <label v-if="preview.draft.lineLimits">
      Line limits
      <select :value="preview.draft.lineLimits" @change="choose({ lineLimits: typed($event) as LineLimits })">
        <option v-for="(name, limits) in LINE_LIMIT_NAMES" :key="limits" :value="limits">{{ name }}</option>
      </select>
    </label>
  </template>
  <label v-if="preview.parts.includes('case')" class="row">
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

<style scoped>
fieldset {
  display: grid;
  gap: 4px;
  min-width: 0;
  margin: 0;
  padding: 8px 10px;
  border: 0;
  border-radius: 6px;
  background: var(--panel);
}

legend {
  float: left;
  padding: 0;
}

.open {
  background: var(--notice-wash);
}

.open legend {
  color: var(--notice);
  font-weight: 600;
}

.columns {
  flex-wrap: wrap;
  gap: 2px 14px;
}

.row input.base.number {
  width: 56px;
  height: 22px;
}
</style>
