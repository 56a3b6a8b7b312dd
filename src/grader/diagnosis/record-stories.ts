import type { Sandbox } from '../../sandbox/host/sandbox.ts';
import { runFile, type FileRun } from '../host/run-file.ts';
import type { TestProgress } from '../types.ts';
import type { StoryEvent, StorySettings } from './events.ts';
import { storyPass } from './story-pass.ts';

/** Enough to see how an endless loop begins. */
const STORY_MS = 400;

/** Runs the named tests of one file again, and returns the events of each. */
export async function recordStories(
  sandbox: Sandbox,
  run: FileRun,
  names: string[],
  story: StorySettings,
): Promise<Map<string, StoryEvent[]>> {
  const stories = new Map<string, StoryEvent[]>();
  const events: StoryEvent[] = [];
  let loading: StoryEvent[] = [];
  const onProgress = (progress: TestProgress): void => {
    // A trial call at the end of an answer is no part of any test, but a slip as it loads is part of all.
    if (progress.type === 'collected') loading = events.splice(0).filter(({ type }) => type === 'slip');
    if (progress.type === 'result' && events.length + loading.length > 0)
      stories.set(progress.result.name, [...loading, ...events.splice(0)]);
  };
  const pass = storyPass(story);
  await runFile(sandbox, {
    ...run,
    only: names,
    story,
    processorMs: STORY_MS,
    passFor: (file) => (file === run.file || file === story.tested ? pass : undefined),
    services: {
      ...run.services,
      storyEvent: (json: string) => void events.push(JSON.parse(json) as StoryEvent),
    },
    onProgress,
  });
  return stories;
}
