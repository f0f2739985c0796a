// How much of a zipped workbook is unpacked.
import { strFromU8, Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { InputError } from '../errors';
import { sum } from '../math';
import { LIMITS } from '../model/limits';
import { isDispatchSheet, isExport } from './exported';

const CHUNK_BYTES = 16_384;
const MB = 1024 ** 2;
const [WORKBOOK, RELATIONSHIPS] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'];

/** Up to this size, an exported workbook's schedules are read too, and one of them can be chosen for the demand. */
const WHOLE_EXPORT_MB = 50;

function requireWithin(bytes: number, limitMb: number): void {
  if (bytes > limitMb * MB)
    throw new InputError(
      `The workbook unpacks to more than the limit of ${limitMb} MB. Save the sheet that you need by itself.`,
    );
}

/** Counts what comes out, since the sizes that a zip file states may be false. */
function requireUnpackable(bytes: Uint8Array): void {
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (_, chunk) => (unpacked += chunk?.length ?? 0);
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    unzip.push(bytes.subarray(at, at + CHUNK_BYTES));
    requireWithin(unpacked, LIMITS.unpackedMb);
  }
}

/** The size that the zip file states for each path, and the path of each sheet of an xlsx file. */
function contentsOf(bytes: Uint8Array) {
  const sizes = new Map<string, number>();
  const files: Partial<Record<string, Uint8Array>> = unzipSync(bytes, {
    filter({ name, originalSize }) {
      const isFirst = !sizes.has(name);
      sizes.set(name, (sizes.get(name) ?? 0) + originalSize);
      return isFirst && [WORKBOOK, RELATIONSHIPS].includes(name) && originalSize < MB;
    },
  });
  const pairsIn = (path: string, tag: string, attributes: string[]) =>
    (strFromU8(files[path] ?? new Uint8Array()).match(new RegExp(`<${tag} [^<>]*>`, 'g')) ?? []).map((element) =>
      attributes.map((attribute) => new RegExp(` ${attribute}="([^"]*)"`).exec(element)?.[1] ?? ''),
    );
  const targets = new Map(pairsIn(RELATIONSHIPS, 'Relationship', ['Id', 'Target']).map(([id, path]) => [id, path]));
  const sheets = pairsIn(WORKBOOK, 'sheet', ['name', 'r:id']).map(([name, id]) => ({
    name,
    path: `xl/${targets.get(id)?.replace(/^\/xl\//, '')}`,
  }));
  return { sizes, sheets };
}

/** A zip file that is safe to unpack whole. Of a large workbook that this app exported, the dispatch is left out. */
export function withinLimits(bytes: Uint8Array): Uint8Array {
  const { sizes, sheets } = contentsOf(bytes);
  if (!isExport(sheets.map(({ name }) => name))) {
    requireWithin(sum([...sizes.values()]), LIMITS.unpackedMb);
    requireUnpackable(bytes);
    return bytes;
  }
  if (sum([...sizes.values()]) > WHOLE_EXPORT_MB * MB)
    for (const { name, path } of sheets) if (isDispatchSheet(name)) sizes.delete(path);
  requireWithin(sum([...sizes.values()]), LIMITS.exportMb);
  // No file comes out of this larger than is stated.
  return zipSync(unzipSync(bytes, { filter: ({ name }) => sizes.has(name) }), { level: 0 });
}
