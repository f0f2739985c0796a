// The experiments of Santos (2016), with the figures that it published: 20 runs a row, on a 2011 laptop in MATLAB.
import gaing15Zones from '../../examples/gaing-15-zones.json';
import gaing15 from '../../examples/gaing-15.json';
import saadat3 from '../../examples/saadat-3.json';
import { scenarioSchema } from '../model/scenario';
import type { Settings } from '../model/settings';
import { planOf, type Plan, type PRESET_NAMES, type Subject } from './plan';
import { SCHAFFER } from './schaffer';

export type PresetName = (typeof PRESET_NAMES)[number];

export interface Published {
  min: number | null;
  mean: number;
  max: number | null;
  stdDev: number;
  /** As printed, against what `remark` says. */
  errorPercent: number | null;
  meanIterations: number;
}

type Line = [
  min: number | null,
  mean: number,
  max: number | null,
  stdDev: number,
  errorPercent: number | null,
  meanIterations: number,
];

interface Preset {
  title: string;
  plan: Plan;
  /** For each of the plan's rows. */
  published: Published[];
  remark: string;
}

export const THESIS_RUNS = 20;

const publishedOf = ([min, mean, max, stdDev, errorPercent, meanIterations]: Line): Published => ({
  min,
  mean,
  max,
  stdDev,
  errorPercent,
  meanIterations,
});

function byWindow(
  title: string,
  subject: Subject,
  settings: Settings,
  remark: string,
  lines: Record<number, Line>,
): Preset {
  const plan = planOf(
    subject,
    THESIS_RUNS,
    { variant: 'original', vmax: 5, ...settings },
    { window: Object.keys(lines).map(Number) },
  );
  return { title, plan, remark, published: Object.values(lines).map(publishedOf) };
}

const F6_LINES: Line[] = [
  [null, 0.0128, null, 0.0312, null, 3000],
  [1.1e-6, 0.0079, null, 0.0087, null, 450],
  [0, 1.4e-15, null, 4.3e-15, null, 4_283_986],
];

export const PRESETS: Record<PresetName, Preset> = {
  'schaffer-f6': {
    title: 'Schaffer F6 under C0, C1 and C2',
    plan: planOf(SCHAFFER, THESIS_RUNS, {}, { stop: ['iterations', 'relative-change', 'spread'] }),
    published: F6_LINES.map(publishedOf),
    remark:
      "Its C0 row is Serapião's (2009). Its table 3 misprints the mean of C2, which is given here as its runs have it.",
  },
  '3-units': byWindow(
    '3 units',
    scenarioSchema.parse(saadat3),
    { particles: 20, penalty: 100 },
    'Tables 8 and 9. Its errors are against 1,599.98 $/h.',
    {
      1: [1606.68, 1611.99, 1645.89, 17.57, 0.7506, 1.9],
      10: [1600.77, 1611.05, 1630.26, 8.52, 0.6919, 35.5],
      50: [1599.98, 1605.27, 1628.82, 7.48, 0.3306, 310],
      100: [1599.98, 1603.86, 1618.88, 6.08, 0.2425, 705],
      500: [1599.98, 1600, 1600.22, 0.05, 0.0013, 3085],
      1000: [1599.98, 1600.17, 1603.46, 0.76, 0.0119, 5950],
      1500: [1599.98, 1600, 1600.24, 0.06, 0.0013, 8100],
      2000: [1599.98, 1600.38, 1607.78, 1.7, 0.025, 10_500],
      2500: [1599.98, 1599.98, 1600, 0, 0, 12_250],
      3000: [1599.98, 1600.02, 1600.56, 0.13, 0.0025, 12_900],
    },
  ),
  '15-units': byWindow(
    '15 units',
    scenarioSchema.parse(gaing15),
    { particles: 100, penalty: 50 },
    'Tables 17 and 18. Its errors are against its own 32,623.33 $/h, which is not the minimum.',
    {
      100: [32_993.69, 33_244.67, 33_600.23, 177.02, 1.9046, 395],
      250: [32_869.6, 33_113.37, 33_380.2, 119.93, 1.5021, 1237.5],
      500: [32_886.5, 33_077.63, 33_251.09, 101.02, 1.3926, 2750],
      1000: [32_844.39, 33_029.49, 33_135.74, 65.95, 1.245, 4600],
      2000: [32_821.44, 32_951.08, 33_102.82, 76.49, 1.0046, 13_900],
      3000: [32_876.67, 32_935.99, 33_036.71, 47.55, 0.9584, 23_850],
      6000: [32_770.87, 32_914.29, 33_026.34, 64.82, 0.8919, 41_400],
    },
  ),
  '15-units-zones': byWindow(
    '15 units with zones',
    scenarioSchema.parse(gaing15Zones),
    { particles: 100, penalty: 50 },
    'Tables 22 and 23. Its errors are against its best PSO run, 32,807.60 $/h.',
    {
      100: [32_944.42, 33_058.62, 33_244.7, 96.3, 0.7651, 535],
      250: [32_858.45, 33_030, 33_186.85, 77.22, 0.6779, 1237.5],
      500: [32_876.73, 33_001.98, 33_182.83, 79.64, 0.5925, 2350],
      1000: [32_859.24, 32_961.01, 33_066.14, 59.92, 0.4676, 6500],
      2000: [32_807.6, 32_944.43, 33_061.11, 56.83, 0.4171, 13_400],
    },
  ),
};

export const presetPlan = (preset: PresetName, runs = THESIS_RUNS): Plan => ({ ...PRESETS[preset].plan, runs, preset });
