<script setup lang="ts">
import { Network, RefreshCw, Square } from '@lucide/vue';
import { sizeOf } from '../../core/model/lines/edits';
import type { DraftNetwork } from '../../core/model/scenario';
import NoteLine from '../components/NoteLine.vue';
import { useNetwork } from '../stores/network';

defineProps<{ network: DraftNetwork }>();
const losses = useNetwork();
</script>

<template>
  <div class="toolbar">
    <button :disabled="losses.isBusy" title="Kron's formula at the case's own set points" @click="losses.derive">
      <Network />Derive from the network
    </button>
    <button v-if="losses.rounds !== undefined" @click="losses.stop">
      <Square />Stop at round {{ losses.rounds + 1 }}
    </button>
    <button
      v-else
      :disabled="losses.isBusy"
      title="Repeat dispatch, power flow and derivation until they agree"
      @click="losses.refine"
    >
      <RefreshCw />Refine at this dispatch
    </button>
    <div class="grow" aria-live="polite">
      <NoteLine v-if="losses.outcome" :severity="losses.outcome.isAgreed ? 'plain' : 'notice'" class="outcome">{{
        losses.outcome.text
      }}</NoteLine>
      <NoteLine v-else>{{ `${sizeOf(network)}. B holds only near the outputs at which it was derived.` }}</NoteLine>
    </div>
  </div>
</template>

<style scoped>
.grow {
  margin-left: 8px;
}

.outcome.is-plain {
  color: var(--ink);
}
</style>
