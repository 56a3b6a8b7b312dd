import { exportWork } from '../../progress/transfer.ts';
import { progress } from '../page-services/progress.ts';

const DOWNLOAD_PATIENCE = 60_000;

/** Saves all of the learner's work as a file, named so that a class's files can share a folder. Returns the name. */
export function downloadWork(): string {
  const now = new Date();
  const day = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((field) =>
    String(field).padStart(2, '0'),
  );
  const words = `${progress.courseId} ${progress.setting('name') ?? ''}`
    .toLowerCase()
    .slice(0, 60)
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  const download = `${[...(words ?? []), ...day].join('-')}.json`;
  const href = URL.createObjectURL(new Blob([exportWork(progress)], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_PATIENCE);
  return download;
}
