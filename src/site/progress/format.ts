import { site } from '../settings.ts';
import { t } from './strings.ts';

export const formatNumber = (value: number): string => value.toLocaleString(site.language);

export const formatDate = (time: number): string =>
  new Date(time).toLocaleDateString(site.language, { dateStyle: 'medium' });

export const formatMoment = (time: number): string =>
  new Date(time).toLocaleString(site.language, { dateStyle: 'medium', timeStyle: 'short' });

export function formatDuration(total: number): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  if (hours === 0) return t('lesson.minutes', { count: minutes });
  return t(minutes === 0 ? 'progress.hours' : 'progress.hoursAndMinutes', { hours, minutes });
}
