<script setup lang="ts">
import type { Recovery } from '../../core/bridge/records';
import { localTime } from '../../core/report/identity';
import ModalDialog from '../components/ModalDialog.vue';
import { useStorage } from '../stores/storage';

defineProps<{ recovery: Recovery }>();
const storage = useStorage();
</script>

<template>
  <ModalDialog
    :title="`The database was ${recovery.damagedFile ? 'damaged' : 'missing'}`"
    :width="560"
    @close="storage.recover(false)"
  >
    <p v-if="recovery.backup">
      The latest backup is from <b>{{ localTime(recovery.backup.madeAt) }}</b>. Restoring it brings back your scenarios,
      runs and studies as they were then. You can also do that later, from the File menu.
    </p>
    <p v-else>There is no automatic backup. If you made one yourself, choose File › Restore from a Backup.</p>
    <p v-if="recovery.damagedFile" class="muted small">
      The damaged file has been set aside, unchanged, as
      <span class="path">{{ recovery.damagedFile }}</span>
    </p>
    <footer class="row">
      <span class="grow" />
      <button @click="storage.recover(false)">Start afresh</button>
      <button v-if="recovery.backup" class="primary" autofocus @click="storage.recover(true)">
        Restore the backup
      </button>
    </footer>
  </ModalDialog>
</template>

<style scoped>
.path {
  display: block;
  overflow-wrap: anywhere;
  user-select: text;
}
</style>
