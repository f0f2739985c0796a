// The files of the open import dialog, what the operator has said about each, and what they would give.
import { computed, ref, shallowRef, watch, type Ref } from 'vue';
import type { Batch, Step } from '../../core/import/batch';
import { withMappingsOf, withoutMappingsOf, type KeptMapping } from '../../core/import/mappings';
import type { Choices, Part } from '../../core/import/reading';
import type { Given } from '../../core/import/source';
import { blankDraft } from '../../core/model/edits';
import type { Draft } from '../../core/model/scenario';
import { call } from '../bridge';
import { useLatest } from '../job';
import { useEditor } from '../stores/editor';
import type { Importing } from '../stores/view';

const FIRST_CHOICES: Choices = { usualBaseMva: 100, lossesFromNetwork: true, full: true };

export interface ImportFile {
  given: Given;
  part?: Part;
  choices: Choices;
}

export const needsAnswer = ({ preview }: Step): boolean => preview?.isClear === false;

const maximumsOf = ({ units }: Draft) => String(units.map(({ pMax }) => pMax));

/**
 * A case is a scenario of its own, and so is a fleet that has none of the open one's units. Alone and with the same
 * maximums, though, it is the same fleet under other names.
 */
function isOwnScenario({ steps, draft }: Batch, open: Draft, isAimed: boolean): boolean {
  const previews = steps.flatMap(({ preview }) => preview ?? []);
  if (previews.some(({ parts }) => parts.includes('case'))) return true;
  const names = new Set(open.units.flatMap(({ name, pMax }) => (pMax === '' ? [] : name)));
  const replacesFleet = previews.some(({ units }) => units && !units.isUpdate);
  if (isAimed || !replacesFleet || names.size === 0 || draft.units.some(({ name }) => names.has(name))) return false;
  return maximumsOf(draft) !== maximumsOf(open) || previews.some(({ demand }) => demand);
}

/** The files go into the open scenario or a new one, or else into the periods of a `day` that is being planned. */
export function useImportFiles(opened: Readonly<Ref<Importing>>, day?: Readonly<Ref<Draft | undefined>>) {
  const editor = useEditor();
  const firstChoices = day ? { ...FIRST_CHOICES, fillsDay: true, updatesUnits: true } : FIRST_CHOICES;
  const files = shallowRef<ImportFile[]>([]);
  const mappings = shallowRef<KeptMapping[]>();
  /** The file on show. Until one is picked, it is the first that needs an answer. */
  const picked = ref<number>();
  /** What the next paste or lone file is read as. */
  const firstPart = ref(opened.value.part);
  const isNewChosen = ref<boolean>();
  const isNewSuggested = ref(false);
  const isNew = computed(() => editor.id === undefined || (isNewChosen.value ?? isNewSuggested.value));

  /** Kept while no choice bears on it, and so no cause for another preview. */
  let order: Batch['order'] | undefined;

  // Without the database an import can still be previewed.
  void call('mapping/list')
    .catch(() => [])
    .then((kept) => (mappings.value = kept));

  const { answer, failure, isStale } = useLatest('batch', () => {
    const draft = day ? day.value : isNew.value ? { ...blankDraft(''), units: [] } : editor.draft;
    return draft && mappings.value && files.value.length > 0
      ? { files: files.value, order, draft, mappings: mappings.value }
      : undefined;
  });
  /** Its steps point into the list of files, so it is not shown beside another list. */
  const batch = shallowRef<Batch>();
  /** Whether the preview on show is of text that has since been edited, and may have other columns. */
  const isOfOldText = ref(false);
  watch(answer, (latest) => {
    isOfOldText.value = false;
    [batch.value, order] = [latest, latest?.order];
    const isAimed = files.value.some(({ given, part }) => part !== undefined || !given.name);
    isNewSuggested.value ||= latest !== undefined && isOwnScenario(latest, editor.draft, isAimed);
  });

  const step = computed(() => {
    const steps = batch.value?.steps ?? [];
    return steps.find(({ index }) => index === picked.value) ?? steps.find(needsAnswer) ?? steps.at(0);
  });
  const file = computed(() => files.value.at(step.value?.index ?? 0));
  const part = computed(() => (file.value ? file.value.part : firstPart.value));
  const choices = computed(() => ({ ...step.value?.recalled, ...file.value?.choices }));

  function setFiles(next: ImportFile[]) {
    order = undefined;
    [files.value, picked.value, batch.value, isNewSuggested.value] = [next, undefined, undefined, false];
  }

  /** A file takes the place of a paste, and of one of the same name. */
  function add(givens: Given[], kept = files.value) {
    const others = kept.filter(({ given }) => given.name && !givens.some(({ name }) => name === given.name));
    const part = others.length + givens.length === 1 ? firstPart.value : undefined;
    if (givens.length > 0) setFiles([...others, ...givens.map((given) => ({ given, part, choices: firstChoices }))]);
  }

  function paste(text: string) {
    const given = { name: '', contents: text };
    isOfOldText.value = true;
    order = undefined;
    files.value = text.trim()
      ? [{ given, part: firstPart.value, choices: { ...FIRST_CHOICES, ...opened.value.choices } }]
      : [];
    isNewSuggested.value = false;
  }

  function change(to: Partial<ImportFile>, index = step.value?.index ?? 0) {
    picked.value = step.value?.index;
    files.value = files.value.map((each, k) => (k === index ? { ...each, ...to } : each));
  }

  function choose(chosen: Choices, index = step.value?.index ?? 0) {
    if (chosen.columnRoles ?? chosen.sheets) order = undefined;
    change({ choices: { ...files.value[index].choices, ...chosen } }, index);
  }

  function readAs(chosen: Part | undefined) {
    [firstPart.value, order] = [chosen, undefined];
    change({ part: chosen });
  }

  function keep(next: KeptMapping[]) {
    mappings.value = next;
    return call('mapping/save', next);
  }

  const forget = () => step.value?.preview && keep(withoutMappingsOf(mappings.value ?? [], step.value.preview));

  /** Importing confirms the mappings. */
  function remember() {
    let kept = mappings.value ?? [];
    for (const { index, preview } of batch.value?.steps ?? [])
      if (preview) kept = withMappingsOf(kept, preview, files.value[index].choices);
    return call('mapping/save', kept);
  }

  const { given } = opened.value;
  if (typeof given?.contents === 'string') paste(given.contents);
  watch(
    () => opened.value.files,
    (givens = []) => add(givens),
    { immediate: true },
  );

  const remove = (index: number) => setFiles(files.value.filter((_, k) => k !== index));
  const pick = (index?: number) => (picked.value = index);
  const state = { files, batch, failure, isStale, isOfOldText, picked, step, file, part, choices, isNew, isNewChosen };
  return { ...state, add, paste, pick, remove, readAs, choose, forget, remember };
}
