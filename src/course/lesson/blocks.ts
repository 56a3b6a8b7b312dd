import type { BlockAttributes, BlockName } from '../schemas/blocks.ts';
import type { Lesson } from '../types.ts';
import { readAttributes, type Report } from './attributes.ts';
import { readProgram, readSample, readTrace } from './programs.ts';
import { childBlocks, innerMarkdown, lineOf, type Element } from './tree.ts';

export interface Reading {
  lesson: Lesson;
  body: string;
  report: Report;
  /** `Block id` to the line that first used it. */
  ids: Map<string, number>;
}

type Reader<Name extends BlockName> = (
  element: Element,
  attributes: BlockAttributes<Name>,
  reading: Reading,
) => void;

const runs =
  (block: 'Example' | 'Order' | 'ErrorType') =>
  (element: Element, attributes: BlockAttributes<'Example'>, { lesson, report }: Reading): void => {
    const program = readProgram(block, element, attributes, report);
    if (program) lesson.programs.push(program);
  };

const readers: { [Name in BlockName]?: Reader<Name> } = {
  Example: runs('Example'),
  Order: runs('Order'),
  ErrorType: runs('ErrorType'),

  Predict(element, attributes, { lesson, report }) {
    const program = readProgram('Predict', element, attributes, report);
    const options = childBlocks(element, 'Guess');
    if (options.length === 0) {
      report(
        element,
        '<Predict> has no wrong option.',
        'Add a <Guess output="…"> that says why it is wrong.',
      );
    }
    const guesses = options.flatMap((guess) => readAttributes('Guess', guess, report)?.output ?? []);
    if (!program) return;
    lesson.programs.push(program);
    lesson.predictions.push({ id: attributes.id, program, guesses });
  },

  Trace(element, attributes, { lesson, report }) {
    lesson.programs.push(...readTrace(element, attributes, report));
  },

  Sample(element, attributes, { lesson, report }) {
    const sample = readSample(element, attributes, report);
    if (sample) lesson.samples.push(sample);
  },

  Quiz(element, _attributes, { report }) {
    const options = childBlocks(element, 'Option').map((option) => readAttributes('Option', option, report));
    const correct = options.filter((option) => option?.correct).length;
    if (options.includes(undefined) || (options.length > 1 && correct === 1)) return;
    const message = `<Quiz> has ${options.length} options, ${correct} of them correct.`;
    report(element, message, 'Give it two or more <Option> blocks, and mark exactly one as correct.');
  },

  Card(element, { id, question, lesson: waitsFor }, { lesson, body, report }) {
    const answer = innerMarkdown(element, body);
    if (!answer) report(element, '<Card> has no answer.', 'Write it between <Card> and </Card>.');
    lesson.cards.push({ id, question, answer, lesson: waitsFor ?? lesson.id });
    if (waitsFor) lesson.references.push({ kind: 'lesson', target: waitsFor, line: lineOf(element) });
  },

  Exercise(element, attributes, { lesson }) {
    const slug = attributes.slug.normalize('NFC');
    lesson.exercises.push(slug);
    lesson.anchors.push(`exercise-${slug}-title`);
    lesson.references.push({ kind: 'exercise', target: slug, line: lineOf(element) });
  },
};

/** Their parents read these. */
const READ_BY_PARENT: BlockName[] = ['Guess', 'Scenario', 'Option'];

export function readBlock<Name extends BlockName>(name: Name, element: Element, reading: Reading): void {
  if (READ_BY_PARENT.includes(name)) return;
  const attributes = readAttributes(name, element, reading.report);
  if (!attributes) return;
  if ('id' in attributes) claimId(name, String(attributes.id), element, reading);
  (readers[name] as Reader<Name> | undefined)?.(element, attributes, reading);
}

function claimId(name: BlockName, id: string, element: Element, { ids, report }: Reading): void {
  const key = `${name === 'Card' ? 'card' : 'question'} ${id}`;
  const first = ids.get(key);
  if (first === undefined) ids.set(key, lineOf(element));
  else {
    const fix = 'Give this block another id: answers are saved under it.';
    report(element, `The id "${id}" is already used on line ${first}.`, fix);
  }
}
