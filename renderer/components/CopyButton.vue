<script setup lang="ts">
import { Copy } from '@lucide/vue';
import { headingOf, plainRows, type Table } from '../../core/report/tables';
import { call } from '../bridge';
import { copiedText } from '../clipboard';
import { useToasts } from '../stores/toasts';

/** A table that is not on screen is made only when it is copied. */
const props = defineProps<{ table: Table | (() => Table); name: string }>();
const toasts = useToasts();

async function copy() {
  const { columns, rows } = typeof props.table === 'function' ? props.table() : props.table;
  await call('clipboard/write', copiedText(plainRows({ header: columns.map(headingOf), rows })));
  toasts.say(`Copied the ${props.name}`);
}
</script>

<template>
  <button class="quiet small" :aria-label="`Copy the ${name}`" @click="copy">
    <Copy />
    Copy
  </button>
</template>
