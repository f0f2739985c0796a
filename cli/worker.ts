// A worker thread of the study command.
import { parentPort } from 'node:worker_threads';
import { runTrial, type TrialJob } from '../core/studies/trial';

parentPort?.on('message', (job: TrialJob) => parentPort?.postMessage(runTrial(job)));
