// Exported files, read by libraries that had no part in writing them, where there is one.
import { read, utils } from '@e965/xlsx';
import { extractText } from 'unpdf';

export const workbookIn = (bytes) => read(bytes, { cellNF: true, cellFormula: true, bookFiles: true });

export const recordsIn = (sheet) => utils.sheet_to_json(sheet);

export const cellsIn = (sheet) => utils.sheet_to_json(sheet, { header: 1 });

export const pdfText = async (bytes) =>
  (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, ' ');

export const pdfPages = async (bytes) =>
  (await extractText(new Uint8Array(bytes))).text.map((page) => page.replace(/\s+/g, ' '));
