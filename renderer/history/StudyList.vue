<script setup lang="ts">
import { localTime } from '../../core/report/identity';
import { call } from '../bridge';
import EmptyState from '../components/EmptyState.vue';
import { useStudies } from '../stores/studies';
import { useView } from '../stores/view';
import { usePages } from './pages';

const STATES = { running: 'Running', finished: 'Finished', cancelled: 'Stopped early', interrupted: 'Interrupted' };

const studies = useStudies();
const view = useView();
const { listed, hasOlder, showOlder } = usePages((limit) => call('study/list', { limit }), [() => studies.latest]);
</script>

<template>
  <EmptyState
    v-if="listed?.length === 0"
    title="No studies yet"
    text="Every PSO study is kept here with its settings and its runs."
  >
    <button class="primary" @click="view.open('studies')">Go to PSO studies</button>
  </EmptyState>
  <div v-else-if="listed" class="list">
    <table ref="table" aria-label="Studies">
      <thead>
        <tr>
          <th>Study</th>
          <th>Started</th>
          <th>Of</th>
          <th>Settings</th>
          <th class="number">Runs</th>
          <th>State</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ id, startedAt, name, rows, done, total, state } in listed"
          :key="id"
          @dblclick="studies.reopen(id)"
        >
          <th scope="row">{{ id }}</th>
          <td class="time">{{ localTime(startedAt) }}</td>
          <td class="text clip" :title="name">{{ name }}</td>
          <td class="text clip" :title="rows.join('; ')">{{ rows.join('; ') }}</td>
          <td class="number">{{ done === total ? total : `${done} of ${total}` }}</td>
          <td>{{ STATES[state] }}</td>
          <td class="number">
            <button class="quiet" :aria-label="`Open study ${id}`" @click="studies.reopen(id)">Open</button>
          </td>
        </tr>
      </tbody>
    </table>
    <button v-if="hasOlder" class="more" data-repeats @click="showOlder">Show older studies</button>
  </div>
</template>

<style scoped src="./list.css"></style>
