<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { toClipboard } from '../../core/formats/table';
import { plainRows, type Table } from '../../core/report/tables';
import { call } from '../bridge';
import { useToasts } from '../stores/toasts';

const props = defineProps<{ table: Table; name: string }>();
const toasts = useToasts();

async function copy() {
  await call('clipboard/write', toClipboard(plainRows(props.table)));
  toasts.say(`Copied the ${props.name}`);
}
</script>

<template>
  <button class="quiet small" :aria-label="`Copy the ${name}`" @click="copy">
    <Copy />
    Copy
  </button>
</template>
