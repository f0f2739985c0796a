import { useLocalStorage } from '@vueuse/core';
import { USUAL_CSV } from '../../core/exports/csv';

/** As they were last chosen, for every CSV export. */
export const useCsvOptions = () => useLocalStorage('export-csv', { ...USUAL_CSV });
