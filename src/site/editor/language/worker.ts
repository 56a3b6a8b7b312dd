import type { Files } from '../../../sandbox/types.ts';
import { answersAbout } from './answers.ts';
import type { Outcome, Question } from './protocol.ts';
import { createService, pathOf } from './service.ts';

/** The build supplies them. */
declare const TEST_TYPES: Files;

const serviceFor = createService(TEST_TYPES);

function answer({ id, name, project, args }: Question): Outcome {
  try {
    const answers = answersAbout(serviceFor(project), pathOf(project.file));
    return { id, value: Reflect.apply(answers[name], answers, args) };
  } catch (error) {
    return { id, error };
  }
}

self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(answer(data));
