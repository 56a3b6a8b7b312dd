import { loadCourse } from '../../src/course/load-course.ts';
import type { Bench } from '../bench.ts';
import { BUDGETS, firstVerdict, heaviestExercise, placed } from '../browser/downloads.ts';
import { rounded, type Figure } from '../figures.ts';
import { faultline } from '../process.ts';

export async function lessonLoad(bench: Bench): Promise<Figure[]> {
  const lessons = await bench.openedLessons();
  const kb = Math.max(...lessons.map(({ scriptAndStyleKb }) => scriptAndStyleKb));
  const shift = Math.max(...lessons.map((lesson) => lesson.shift));
  const hasEngines = lessons.some(({ urls }) => urls.some((url) => /monaco|sandbox|quickjs/.test(url)));
  return [
    {
      work: 'Script and style as a lesson opens, worst lesson',
      measured: `${rounded(kb)} KB, ${hasEngines ? 'with' : 'no'} Monaco or QuickJS`,
      target: `at most ${BUDGETS.scriptAndStyleKb} KB, neither`,
      isMet: kb <= BUDGETS.scriptAndStyleKb && !hasEngines,
    },
    {
      work: 'Layout shift as a lesson opens, worst lesson',
      measured: shift.toFixed(3),
      target: `under ${BUDGETS.shift}`,
      isMet: shift < BUDGETS.shift,
    },
  ];
}

export async function verdictDownload(bench: Bench): Promise<Figure[]> {
  const heaviest = heaviestExercise(await bench.course(), await bench.openedLessons());
  const figures: Figure[] = [];
  for (const device of ['desktop', 'phone'] as const) {
    const { kb } = await firstVerdict(await bench.courseSite(), heaviest, device);
    figures.push({
      work: `Fetched up to the first verdict on a ${device}, heaviest exercise`,
      measured: `${rounded(kb)} KB`,
      target: `at most ${rounded(BUDGETS.firstVerdictKb[device])} KB`,
      isMet: kb <= BUDGETS.firstVerdictKb[device],
    });
  }
  return figures;
}

export async function reactDownload(bench: Bench): Promise<Figure[]> {
  const root = bench.folder();
  await faultline(['init', '.', '--blank'], { cwd: root });
  for (const language of ['js', 'jsx']) {
    await faultline(['new', 'lesson', `basics/${language}`], { cwd: root });
    await faultline(['new', 'exercise', language, '--language', language, '--lesson', `basics/${language}`], {
      cwd: root,
    });
  }
  const site = await bench.serve((await bench.build(root)).site);
  const course = await loadCourse(root);
  const plain = await firstVerdict(site, placed(course, 'js'), 'desktop');
  const react = await firstVerdict(site, placed(course, 'jsx'), 'desktop');
  return [
    {
      work: 'Fetched up to the first verdict, a React exercise',
      measured: `${rounded(react.kb - plain.kb)} KB more`,
      against: `a plain one ${rounded(plain.kb)} KB`,
      target: `at most ${BUDGETS.reactExtraKb} KB more`,
      isMet: react.kb - plain.kb <= BUDGETS.reactExtraKb,
    },
  ];
}
