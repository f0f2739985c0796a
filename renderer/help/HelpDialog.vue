<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { nextTick, onMounted, ref, useTemplateRef } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import { drawPicture, FIRST_PAGE, HELP_PAGES } from './pages';

const article = useTemplateRef('article');
const file = ref(FIRST_PAGE);
/** Where each link was followed from. */
const trail = ref<{ file: string; top: number }[]>([]);

/** Pictures take their room before the page is scrolled, or a heading would move out from under the reader. */
async function show(next: string, place: string | number) {
  file.value = next;
  await nextTick();
  const page = article.value;
  if (!page) return;
  page.scrollTop = 0;
  // A wide table or example scrolls by itself, which the keyboard must be able to do.
  for (const block of page.querySelectorAll<HTMLElement>('table, pre'))
    if (block.scrollWidth > block.clientWidth) block.tabIndex = 0;
  await Promise.all([...page.querySelectorAll('canvas')].map(drawPicture));
  if (file.value !== next) return;
  const heading = typeof place === 'string' ? document.getElementById(`help-${place}`) : null;
  heading?.setAttribute('tabindex', '-1');
  (heading ?? page).focus({ preventScroll: true });
  if (heading) heading.scrollIntoView();
  else if (typeof place === 'number' && place > 0) page.scrollTop = place;
}

function follow(event: MouseEvent) {
  const href = (event.target as Element).closest('a')?.getAttribute('href');
  if (!href) return;
  event.preventDefault();
  const [name, anchor = ''] = href.split('#');
  if (name && !HELP_PAGES.has(name)) return;
  trail.value.push({ file: file.value, top: article.value?.scrollTop ?? 0 });
  return show(name || file.value, decodeURIComponent(anchor));
}

function back() {
  const last = trail.value.pop();
  return last && show(last.file, last.top);
}

onMounted(() => show(FIRST_PAGE, 0));
</script>

<template>
  <ModalDialog title="Help" :width="1120" @keydown.alt.left="back">
    <template #actions>
      <button title="Alt+Left" data-repeats :aria-disabled="trail.length === 0" @click="back"><ArrowLeft />Back</button>
    </template>
    <div class="help" @click="follow">
      <nav aria-label="Pages of the guide">
        <a
          v-for="[name, { title }] in HELP_PAGES"
          :key="name"
          :href="name"
          :aria-current="name === file ? 'page' : undefined"
          >{{ title }}</a
        >
      </nav>
      <!-- eslint-disable-next-line vue/no-v-html -- The app's own pages, made into HTML when it was built. -->
      <article ref="article" tabindex="0" v-html="HELP_PAGES.get(file)?.html" />
    </div>
  </ModalDialog>
</template>

<style scoped src="./help.css"></style>
