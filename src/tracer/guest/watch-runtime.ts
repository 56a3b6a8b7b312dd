/** Reports timers, requests, rejections and uncaught errors. */
import type { Activity } from '../../sandbox/guest/activity.ts';
import { kernel } from '../../sandbox/guest/extension.ts';
import { record, send } from './channel.ts';
import { catchUp } from './reactions.ts';
import { describeRaised, describeThrown, idOf } from './thrown.ts';

const isProgramRunning = (): boolean => kernel.currentFrames().some(({ file, isAsync }) => file && !isAsync);

function report(activity: Activity): void {
  catchUp();
  switch (activity.type) {
    case 'timer-set':
    case 'timer-fired':
    case 'timer-cleared':
      return send('timer', activity.type, activity.timer);
    case 'request':
    case 'response': {
      const { id, method, url } = activity.request;
      return send('request', { id, method, url }, 'outcome' in activity ? activity.outcome : undefined);
    }
    case 'rejected':
      return send('rejected', idOf(activity.promise), describeRaised(activity.reason), !isProgramRunning());
    case 'handled':
      return send('handled', idOf(activity.promise));
    case 'uncaught': {
      const { reason, promise, isPrevented, isClaimed } = activity.uncaught;
      const fate = isPrevented ? 'prevented' : isClaimed ? 'claimed' : 'printed';
      return send('uncaught', describeThrown(reason), promise && idOf(promise), fate);
    }
    case 'next-run':
      return send('nextRun');
    case 'printed':
      return send('printed');
  }
}

export function watchRuntime(): void {
  kernel.observe((activity) => record(() => report(activity)));
  // The top level cannot be put in a `try`. As the first listener, we hear of its error before the program does.
  addEventListener(
    'error',
    (event) =>
      record(() => {
        if (event.isTrusted && !isProgramRunning()) send('escaped', describeRaised(event.error));
      }),
    true,
  );
}
