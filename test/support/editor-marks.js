import { markRequest, programOf } from '../../src/site/editor/mark-request.ts';

/** The marks of `source`, asked for as a field asks. */
export async function fieldMarks(runner, source, { file = 'main.js', kind, original = '', ...around } = {}) {
  const [field, surroundings] = [
    { file, kind, original },
    { others: {}, ...around },
  ];
  const globals = await runner.globalNames(programOf(field, surroundings, source));
  return runner.findMarks(markRequest(field, surroundings, source, globals));
}
