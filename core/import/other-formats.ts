// Files that are known and not read, each refused with its name and what to do instead.
import { InputError } from '../errors';

const VIA_MATPOWER = "Convert it to a MATPOWER case with MATPOWER's psse2mpc, and import that with a table of costs.";
const VIA_RAW = `Save it from PSS/E as a RAW file. ${VIA_MATPOWER}`;

export const PSSE_RAWX = `This is a PSS/E RAWX case, which is not read. ${VIA_RAW}`;

interface Format {
  refusal: string;
  /** In the start of the file, taken byte by byte. */
  mark?: RegExp;
  extension?: RegExp;
}

const FORMATS: Format[] = [
  {
    refusal: `This is a PSS/E RAW case, which is not read. ${VIA_MATPOWER}`,
    mark: /^\W{0,3}@!\s*IC\s*,\s*SBASE|^\W{0,3}[01][ ,]+\d+\.\d*[\d., ]*\/.*(PSS|RAW)|^\s*0\s*\/\s*END OF (BUS|SYSTEM-WIDE) DATA|^\W{0,3}[01][ ,]+\d+\.\d*[\d., ]*(\/.*)?(\r?\n.*){2}\r?\n *\d+ *, *'.*' *,/im,
    extension: /\.raw$/i,
  },
  { refusal: PSSE_RAWX, extension: /\.rawx$/i },
  { refusal: `This is a PSS/E saved case, which is not read. ${VIA_RAW}`, mark: /^FuP_pHyS/, extension: /\.sav$/i },
  {
    refusal: 'This is PSS/E dynamics data, which has no costs or demand. Import a table of units or a MATPOWER case.',
    mark: /^ *\d+[ ,]+'(GEN(ROU|ROE|SAL|SAE|CLS|TPJ\w*)|REGC\w+|USRMDL) *'/m,
    extension: /\.dyr$/i,
  },
  {
    refusal:
      'This is a MATLAB MAT-file, which is not read. Save its matrices as text: a case with savecase, a table with writematrix.',
    mark: /^MATLAB \d\.\d MAT-file/,
  },
  {
    refusal:
      'This is a netCDF or HDF5 file, which is not read. For a PyPSA network, run export_to_csv_folder and import that folder.',
    mark: /^(CDF[^ -~\s]|\x89HDF)/,
  },
  { refusal: 'This is a PDF document, which is not read. Copy its table, and paste that.', mark: /^%PDF-\d/ },
];

const MARKED_WITHIN = 4096;

export function refuseOtherFormats(name: string, contents: Uint8Array | string): void {
  const start =
    typeof contents === 'string'
      ? contents.slice(0, MARKED_WITHIN)
      : String.fromCharCode(...contents.subarray(0, MARKED_WITHIN));
  const format =
    FORMATS.find(({ mark }) => mark?.test(start)) ?? FORMATS.find(({ extension }) => extension?.test(name));
  if (format) throw new InputError(format.refusal);
}
