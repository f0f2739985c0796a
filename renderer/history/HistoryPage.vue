<script setup lang="ts">
import { GitCompareArrows, Play } from '@lucide/vue';
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { operatingDayOf, type Run, type RunSummary } from '../../core/bridge/records';
import { METHODS, type Method } from '../../core/model/result';
import { methodsOf } from '../../core/model/settings';
import { localTime } from '../../core/report/identity';
import { statusName } from '../../core/report/status';
import { fixed, money } from '../../core/text';
import { call } from '../bridge';
import EmptyState from '../components/EmptyState.vue';
import MethodName from '../components/MethodName.vue';
import RevisionBadge from '../issue/RevisionBadge.vue';
import { focusScreen } from '../shell/focus';
import { useEditor } from '../stores/editor';
import { useRevisions } from '../stores/revisions';
import { useRuns } from '../stores/runs';
import { useView } from '../stores/view';
import { usePages } from './pages';
import RevisionList from './RevisionList.vue';
import RunComparison from './RunComparison.vue';
import StudyList from './StudyList.vue';

const editor = useEditor();
const revisions = useRevisions();
const runs = useRuns();
const view = useView();

/** Coming back from a run that was opened here, the list is as it was left. */
const place = view.historyPlace?.scenarioId === editor.id ? view.historyPlace : undefined;
view.historyPlace = undefined;

const list = ref('Runs');
const showsAll = ref(place?.showsAll ?? false);
const picked = ref<number[]>([]);
const compared = shallowRef<Run[]>();
const { listed, hasOlder, limit, showOlder } = usePages(
  (most) => call('run/list', { scenarioId: showsAll.value ? undefined : editor.id, limit: most }),
  [showsAll, () => runs.latest],
  place?.limit,
);

/** A re-dispatch is a scenario of its own, so these are more than the runs that are listed. */
const issued = computed(() => {
  const day = editor.id === undefined ? undefined : operatingDayOf({ id: editor.id, ...editor.document });
  return day ? revisions.ofDay(day) : [];
});
const hasRevisions = computed(() => listed.value?.some(({ id }) => revisions.ofRun(id)));

const scroller = useTemplateRef('scroller');
/** The run that the keyboard comes back to. */
const current = computed(() => (compared.value ? undefined : (picked.value.at(-1) ?? place?.run)));

function comeBack() {
  scroller.value?.scrollTo({ top: place?.top });
  if (place && document.activeElement?.id === 'screen') void focusScreen();
}
watch(scroller, comeBack, { once: true, flush: 'post' });
watch(compared, focusScreen);

async function leaveFor(run: number, action: 'reopen' | 'repeat') {
  const left = { run, showsAll: showsAll.value, limit: limit.value, top: scroller.value?.scrollTop ?? 0 };
  await runs[action](run);
  view.historyPlace = { ...left, scenarioId: editor.id };
}

// A third tick takes the place of the oldest.
watch(picked, (ids) => ids.length > 2 && (picked.value = ids.slice(1)));

async function compare() {
  compared.value = await Promise.all([...picked.value].sort((a, b) => a - b).map((id) => call('run/get', { id })));
}

function outcomeOf({ results, state, methods }: RunSummary, method: Method): string {
  if (!methodsOf({ methods }).includes(method)) return 'Not run';
  const result = results[method];
  // A run of version 0.1 has only its own state to go by.
  const ending = result?.stoppedBy ?? state;
  if (result?.status === 'feasible' && ['cancelled', 'interrupted'].includes(ending))
    return `${statusName(result)}, ${ending}`;
  if (result) return statusName(result);
  return { running: 'Running', cancelled: 'Cancelled', interrupted: 'Interrupted', finished: 'Solver stopped' }[state];
}

const isFailure = ({ results, state, methods }: RunSummary, method: Method) =>
  results[method]
    ? ['failed', 'infeasible'].includes(results[method].status) || results[method].isShort
    : state !== 'running' && methodsOf({ methods }).includes(method);
</script>

<template>
  <RunComparison v-if="compared" :earlier="compared[0]" :later="compared[1]" @close="compared = undefined" />
  <div v-show="!compared" class="main-pane">
    <div class="toolbar">
      <button
        v-for="each in ['Runs', 'Studies']"
        :key="each"
        class="quiet"
        :aria-pressed="each === list"
        @click="list = each"
      >
        {{ each }}
      </button>
      <span class="grow" />
      <template v-if="list === 'Runs'">
        <button :disabled="picked.length !== 2" @click="compare">
          <GitCompareArrows />
          Compare
        </button>
        <span class="muted tip">
          {{ picked.length === 2 ? `Runs ${picked[0]} and ${picked[1]}` : 'Tick two runs to compare them.' }}
        </span>
        <label class="row">
          <input v-model="showsAll" type="checkbox" />
          Runs of every scenario
        </label>
      </template>
    </div>
    <StudyList v-if="list === 'Studies'" />
    <EmptyState
      v-else-if="listed?.length === 0 && issued.length === 0"
      title="No runs yet"
      text="Every run is kept here with its inputs, settings and results."
    >
      <button class="primary" @click="runs.solve">
        <Play />
        Solve now
      </button>
    </EmptyState>
    <div v-else-if="listed" ref="scroller" class="list">
      <RevisionList v-if="issued.length > 0" v-model="picked" :issued="issued" @open="leaveFor($event, 'reopen')" />
      <table v-if="listed.length > 0" ref="table" aria-label="Runs">
        <thead>
          <tr>
            <th>Run</th>
            <th>Started</th>
            <th v-if="hasRevisions">Revision</th>
            <th v-if="showsAll">Scenario</th>
            <th class="number">
              Demand
              <small>MW</small>
            </th>
            <template v-for="method in METHODS" :key="method">
              <th class="number">
                <MethodName :method="method" />
                <small>cost</small>
              </th>
              <th>Status</th>
            </template>
            <th v-if="!showsAll">
              Swarm
              <small>variant, seed</small>
            </th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="run in listed"
            :key="run.id"
            :class="{ 'is-selected': picked.includes(run.id) }"
            @dblclick="leaveFor(run.id, 'reopen')"
          >
            <th scope="row">
              <label class="row" @dblclick.stop>
                <input
                  v-model="picked"
                  type="checkbox"
                  :value="run.id"
                  :data-current="run.id === current || undefined"
                  :aria-label="`Compare run ${run.id}`"
                />
                {{ run.id }}
              </label>
            </th>
            <td class="time" :title="`Dispatch Desk ${run.appVersion}`">{{ localTime(run.startedAt) }}</td>
            <td v-if="hasRevisions"><RevisionBadge :run-id="run.id" short /></td>
            <td v-if="showsAll" class="name clip" :title="run.scenarioName">{{ run.scenarioName }}</td>
            <td class="number">{{ fixed(run.demand, 1) }}</td>
            <template v-for="method in METHODS" :key="method">
              <td class="number">
                <template v-if="run.currency">{{ money(run.results[method]?.cost, run.currency, 2) }}</template>
                <template v-else>
                  {{ fixed(run.results[method]?.cost, 2) }}
                  <span v-if="typeof run.results[method]?.cost === 'number'" class="muted small">{{
                    run.costUnit
                  }}</span>
                </template>
              </td>
              <td class="outcome" :class="{ 'is-error': isFailure(run, method) }">{{ outcomeOf(run, method) }}</td>
            </template>
            <td v-if="!showsAll">{{ run.variant ? `${run.variant}, ${run.seed}` : '–' }}</td>
            <td class="number">
              <button class="quiet" :aria-label="`Open run ${run.id}`" @click="leaveFor(run.id, 'reopen')">Open</button>
              <button
                class="quiet"
                :aria-label="`Repeat run ${run.id}`"
                title="Solve the same inputs with the same settings and seed. A run that was cut short may give another result"
                :disabled="runs.isRunning"
                @click="leaveFor(run.id, 'repeat')"
              >
                Repeat
              </button>
            </td>
          </tr>
        </tbody>
      </table>
      <button v-if="hasOlder" class="more" data-repeats @click="showOlder">Show older runs</button>
    </div>
  </div>
</template>

<style scoped src="./list.css"></style>
