/** What the recorder tells the host while a failed test is run again. */
import type { SourcePosition } from '../../sandbox/types.ts';
import type { CallOutcome } from '../types.ts';

/** The global that the story pass's insertions call. */
export const STORY = '$flStory';

export interface StorySettings {
  /** The file whose functions the test calls. */
  tested: string;
  /** The file that the learner wrote: the tested one, or in an exercise of kind `test`, the tests. */
  learners: string;
  /** The files whose functions stand around the tested one: the test file and the helpers. */
  surroundings: string[];
}

export type StoryEvent = { time: number } & (
  | { type: 'call'; id: number; by: 'test' | 'answer'; text: string; line?: number }
  /** A click or the like has no `outcome` unless it fails. */
  | { type: 'outcome'; id: number; outcome?: CallOutcome }
  | { type: 'timer'; delay: number }
  /** The source text of the value that a failed `expect` was given. */
  | { type: 'checked'; text: string }
  /** `error` numbers the thrown value. `replaces` is a caught error that the new one does not hold. */
  | { type: 'threw'; line: number; text: string; error: number; replaces?: { line: number; heading: string } }
  | { type: 'caught'; line: number; text: string; error: number }
  /** The engine raised an error in the learner's file. */
  | { type: 'slip'; heading: string; position: SourcePosition; error: number }
  /** The call at this offset gave a promise, and is not awaited on the spot. */
  | { type: 'promise'; offset: number; isUnhandled?: boolean }
  /** A sweep or a set of generated cases starts again, so what came before is no part of the failure. */
  | { type: 'restart' }
  | { type: 'cut' }
);
