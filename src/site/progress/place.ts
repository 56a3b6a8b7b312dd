/** Where the learner left off. */
import { progress } from '../page-services/progress.ts';
import { lessonHref } from '../settings.ts';

const SETTLE_TIME = 400;

/** Remembers this page and the section in view, and notes when its end has been reached. */
export function rememberPlace(): void {
  const lesson = document.querySelector<HTMLElement>('[data-page-lesson]')?.dataset.pageLesson;
  if (!lesson) return;

  // Looking something up on a reference page is not leaving off there.
  if (document.querySelector('[aria-current] > [data-tick]')) {
    const landmarks = [...document.querySelectorAll('.sl-markdown-content :is(h2[id], [data-exercise])')];
    const remember = (): void => {
      const section = landmarks.findLast((element) => element.getBoundingClientRect().top < innerHeight / 2);
      progress.setSetting('place', section && scrollY > 0 ? `${lesson}#${section.id}` : lesson);
    };
    let timer: number | undefined;
    addEventListener('scroll', () => {
      clearTimeout(timer);
      timer = window.setTimeout(remember, SETTLE_TIME);
    });
    remember();
  }

  const end = new IntersectionObserver((entries) => {
    if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
    progress.recordRead(lesson);
    end.disconnect();
  });
  for (const footer of document.querySelectorAll('.fl-pagination')) end.observe(footer);
}

export interface Stop {
  id: string;
  title: string;
  isFinished: boolean;
}

/** The last place, or if that lesson is finished, the next that is not. Nothing when all are finished. */
export function resumePoint(stops: Stop[]): { title: string; href: string; isStart: boolean } | undefined {
  const [lesson, section] = (progress.setting('place') ?? '').split('#');
  const last = stops.findIndex(({ id }) => id === lesson);
  const stop = [...stops.slice(Math.max(last, 0)), ...stops].find(({ isFinished }) => !isFinished);
  if (!stop) return undefined;
  const fragment = stop.id === lesson && section ? `#${section}` : '';
  return { title: stop.title, href: lessonHref(stop.id) + fragment, isStart: last < 0 && stop === stops[0] };
}
