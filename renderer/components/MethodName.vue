<!-- A method's mark, told apart by shape as well as colour, and its name. -->
<script setup lang="ts">
import { METHOD_NAMES, type Method } from '../../core/model/result';

defineProps<{ method: Method }>();
</script>

<template>
  <span class="method" :class="method"
    ><slot>{{ METHOD_NAMES[method] }}</slot></span
  >
</template>

<style scoped>
.method::before {
  display: inline-block;
  width: 9px;
  height: 7px;
  margin-right: 5px;
  background: currentcolor;
  vertical-align: 1px;
  content: '';
}

.lagrange {
  color: var(--lagrange);
}

.pso {
  color: var(--pso);
}

.lagrange::before {
  clip-path: polygon(0 0, 100% 0, 50% 100%);
}

.pso::before {
  clip-path: polygon(50% 0, 100% 100%, 0 100%);
}
</style>
