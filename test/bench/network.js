import { previewOf } from '../../core/import';
import { blankDraft } from '../../core/model/edits';
import { duration } from '../../core/text';
import { hasPublicFiles, publicFile } from '../support/public-files.js';
import { printHeader, printRow } from './measure.js';

/** The first run is timed, as an operator would meet it. */
export async function caseImport() {
  if (!hasPublicFiles)
    return console.log('Skipped: set DISPATCH_DESK_PUBLIC_FILES to the folder with the MATPOWER cases.');
  printHeader('Case', 'Buses', 'Units', 'Import and derivation');
  for (const name of ['case_ACTIVSg500', 'case300', 'case118']) {
    const given = { name, contents: publicFile(`matpower/${name}.m`) };
    const started = performance.now();
    const { draft } = await previewOf({ given, draft: blankDraft(''), choices: { lossesFromNetwork: true } });
    printRow(name, draft.network.buses.length, draft.losses.B.length, duration(performance.now() - started));
  }
}
