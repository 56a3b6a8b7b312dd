import { createSchedule } from '../../progress/schedule.ts';
import { fetchAsset } from '../page-services/assets.ts';
import { progress } from '../page-services/progress.ts';
import { t } from '../strings/index.ts';
import { isFinished } from './outline.ts';
import type { ReviewIndex } from './types.ts';

/** Puts the number of reviews that are due beside each link to the review page. */
export async function showDueCount(): Promise<void> {
  const [schedule, { outline, items }] = await Promise.all([
    createSchedule(),
    fetchAsset<ReviewIndex>('review/items.json'),
  ]);
  const count = schedule.agenda(progress, items, (id) => isFinished(outline, id)).due.length;
  for (const badge of document.querySelectorAll('.fl-due'))
    badge.textContent = count > 0 ? t('review.due', { count }) : '';
}
