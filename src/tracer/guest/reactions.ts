/** Follows `then`, `catch` and `finally` by looking at promises. A handler of our own would change what is unhandled. */
import { kernel } from '../../sandbox/guest/extension.ts';
import { isStackEmpty, record, send } from './channel.ts';
import { describeThrown } from './thrown.ts';

const PENDING = 0;
const REJECTED = 2;
const MOST_FOLLOWED = 40;

const reactions = new Map<number, { source: object; derived: object; isDue: boolean }>();
let lastId = 0;
let isLookQueued = false;

export function followReaction(point: number, source: object, derived: object): void {
  if (reactions.size >= MOST_FOLLOWED) return;
  reactions.set(++lastId, { source, derived, isDue: false });
  send('chained', lastId, point);
}

function look(): void {
  for (const [id, reaction] of reactions) {
    const { source, derived, isDue } = reaction;
    const state = kernel.promiseState(source);
    if (state === PENDING) continue;
    reaction.isDue = true;
    if (!isDue)
      send('reactionDue', id, state === REJECTED ? describeThrown(kernel.promiseResult(source)) : undefined);
    if (kernel.promiseState(derived) === PENDING) continue;
    reactions.delete(id);
    send('reactionOver', id);
  }
}

/** Reports what the event loop did since the last event, and arranges one more look in case no event follows. */
export function catchUp(): void {
  if (reactions.size === 0) return;
  if (isStackEmpty()) look();
  if (isLookQueued) return;
  isLookQueued = true;
  kernel.queueTask(() => {
    isLookQueued = false;
    record(look);
  });
}
