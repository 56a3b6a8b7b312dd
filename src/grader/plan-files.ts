/** The names of a plan's files, whose extensions follow their languages. */
import type { GradingPlan } from './types.ts';

export const answerFile = ({ language = 'js' }: Pick<GradingPlan, 'language'>): string =>
  `solution.${language}`;

export const subjectFile = ({ helpers }: Pick<GradingPlan, 'helpers'>): string =>
  Object.keys(helpers).find((name) => /^subject\.[jt]sx?$/.test(name)) ?? 'subject.js';

export const isExamplesFile = (file: string): boolean => /^examples\.test\.[jt]sx?$/.test(file);

export const isGeneratedFile = (file: string): boolean => /^generated\.test\.[jt]sx?$/.test(file);

export const generatedFile = ({ tests }: Pick<GradingPlan, 'tests'>): string | undefined =>
  Object.keys(tests).find(isGeneratedFile);
