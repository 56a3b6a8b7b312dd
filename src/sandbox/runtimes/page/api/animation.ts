/** `element.animate`. An animation takes its time, and finishes or is cancelled, but changes no style. */
import { kernel } from '../../../guest/extension.ts';
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { addMembers, defineInterface } from '../binding/define.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';
import './element.ts';

const { browserException, defineEventHandler } = kernel.platform;

class Animation extends Backing {
  playState = 'running';
  readonly outcome = Promise.withResolvers<object>();

  end(playState: 'finished' | 'idle'): void {
    if (this.playState !== 'running') return;
    this.playState = playState;
    if (playState === 'finished') this.outcome.resolve(this.object);
    else this.outcome.reject(browserException('The user aborted a request.', 'AbortError', []));
    queueBrowserTask(() => fire(this, playState === 'finished' ? 'finish' : 'cancel'));
  }
}

function animate(_: Backing, __: unknown, timing?: number | KeyframeAnimationOptions): Animation {
  const {
    duration = 0,
    delay = 0,
    iterations = 1,
  } = typeof timing === 'object' ? timing : { duration: timing };
  const animation = new Animation('Animation');
  // A browser does not report a cancelled animation as an unhandled rejection.
  animation.outcome.promise.catch(() => undefined);
  if (iterations !== Infinity)
    queueBrowserTask(() => animation.end('finished'), delay + (Number(duration) || 0) * iterations);
  return animation;
}

defineInterface<Animation>(
  'Animation',
  { parent: 'EventTarget' },
  {
    playState: ({ playState }) => playState,
    finished: ({ outcome }) => outcome.promise,
    finish: ['', (animation) => animation.end('finished')],
    cancel: ['', (animation) => animation.end('idle')],
  },
);
for (const type of ['finish', 'cancel'])
  defineEventHandler((interfaces.Animation as Interface).prototype, type);
addMembers('Element', { animate: ['any', animate] });
