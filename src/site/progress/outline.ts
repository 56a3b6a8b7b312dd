import { outlineStanding } from '../../progress/completion.ts';
import { progress } from '../page-services/progress.ts';
import type { Outline, OutlinePage } from './types.ts';

export const countedPages = ({ pages }: Outline): OutlinePage[] => pages.filter(({ counts }) => counts);

export function partsOf({ pages, parts }: Outline): { title: string; pages: OutlinePage[] }[] {
  return parts.map(({ title, lessons }) => ({
    title,
    pages: pages.filter(({ id }) => lessons.includes(id)),
  }));
}

export function isFinished({ pages }: Outline, id: string): boolean {
  const page = pages.find((candidate) => candidate.id === id);
  return page !== undefined && outlineStanding(progress, page).state === 'finished';
}
