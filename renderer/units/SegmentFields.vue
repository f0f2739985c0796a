<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { removeSegment, splitSegment, withCurve, type CurveName } from '../../core/model/cost-forms';
import { SEGMENT_FIELDS } from '../../core/model/fields';
import { isError } from '../../core/model/problem';
import type { Draft } from '../../core/model/scenario';
import FormField from '../components/FormField.vue';
import { useEditor } from '../stores/editor';
import { useToasts } from '../stores/toasts';
import { useView } from '../stores/view';
import TermFields from './TermFields.vue';

const props = defineProps<{ index: number; curve: CurveName; measure?: string }>();
const editor = useEditor();
const toasts = useToasts();
const view = useView();

const unitIn = ({ units }: Draft) => withCurve(units[props.index], props.curve);
const unit = computed(() => unitIn(editor.draft));
const segments = computed(() => unit.value.cost.segments ?? []);
const wanted = ref(0);
const chosen = computed(() => Math.min(wanted.value, segments.value.length - 1));
const path = computed(() => ['draft', 'units', props.index, props.curve, 'segments', chosen.value]);

// A problem in another segment brings that one up.
watch(
  () => view.revealed?.path,
  (revealed) => {
    const [, , index, , form, segment] = revealed ?? [];
    if (index === props.index && form === 'segments' && typeof segment === 'number') wanted.value = segment;
  },
  { immediate: true },
);

const hasError = (segment: number) =>
  editor.problems.some(
    (problem) =>
      isError(problem) && problem.path.slice(2, 6).join() === `${props.index},${props.curve},segments,${segment}`,
  );

function add() {
  editor.edit(({ draft }) => {
    if (!splitSegment(unitIn(draft), chosen.value))
      toasts.say('The curve has changed: a ripple starts again with each segment.');
  });
  wanted.value = chosen.value + 1;
}

const remove = () => editor.edit(({ draft }) => removeSegment(unitIn(draft), chosen.value));
</script>

<template>
  <template v-if="segments.length > 0">
    <div class="row segments" role="group" aria-label="Fuel segments">
      <button
        v-for="({ upTo }, k) in segments"
        :key="k"
        class="small"
        :class="{ 'is-error': hasError(k) }"
        :aria-pressed="k === chosen"
        :title="`Segment ${k + 1}, in MW`"
        @click="wanted = k"
      >
        {{ k > 0 ? segments[k - 1].upTo : unit.pMin }}–{{ upTo }}{{ hasError(k) ? ' !' : '' }}
      </button>
      <button class="quiet" aria-label="Add segment" title="Split this segment in two" data-repeats @click="add">
        <Plus />
      </button>
      <button
        class="quiet"
        aria-label="Delete segment"
        title="Delete this segment"
        :disabled="segments.length < 2"
        @click="remove"
      >
        <Trash2 />
      </button>
    </div>
    <div class="fields">
      <div class="wide">
        <FormField :field="SEGMENT_FIELDS.fuel" :path="[...path, 'fuel']" :placeholder="`segment ${chosen + 1}`" />
      </div>
      <FormField :field="SEGMENT_FIELDS.upTo" :path="[...path, 'upTo']" />
    </div>
    <TermFields :index="index" :path="path" :measure="measure" />
  </template>
</template>

<style scoped>
.segments {
  flex-wrap: wrap;
  gap: 4px;
}

[aria-pressed] {
  padding: 0 7px;
}

[aria-pressed='true'] {
  border-color: var(--ink);
  background: var(--selected);
}
</style>
