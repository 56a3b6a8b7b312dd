import { openProgress } from '../../progress/open.ts';
import { site } from '../settings.ts';

/** The learner's saved work in this course. */
export const progress = openProgress(site.id);
