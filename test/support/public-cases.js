import { previewOf } from '../../core/import';
import { blankDraft } from '../../core/model/edits';
import { publicFile } from './public-files.js';

/** A MATPOWER case among the public files, with its ratings. */
export async function publicCase(name, lineLimits = 'normal') {
  const given = { name, contents: publicFile(name) };
  return (await previewOf({ given, draft: blankDraft(''), choices: { full: true, lineLimits } })).draft;
}
