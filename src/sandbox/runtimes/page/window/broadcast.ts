/** `BroadcastChannel`. There is one page, so a message reaches only its other channels. */
import { kernel } from '../../../guest/extension.ts';
import { Backing, interfaces, type Interface } from '../binding/backing.ts';
import { defineInterface } from '../binding/define.ts';
import { cloneData, fail } from '../binding/failure.ts';
import { fire, queueBrowserTask } from '../events/fire.ts';

const open = new Set<Broadcast>();

class Broadcast extends Backing {
  readonly name: string;

  constructor(name: string) {
    super('BroadcastChannel');
    this.name = name;
    open.add(this);
  }
}

function postMessage(sender: Broadcast, message: unknown): void {
  if (!open.has(sender)) fail('InvalidStateError', 'Channel is closed');
  const sent = cloneData(message);
  for (const channel of open) {
    if (channel === sender || channel.name !== sender.name) continue;
    const init = { data: cloneData(sent), origin: location.origin };
    queueBrowserTask(() => open.has(channel) && fire(channel, 'message', init, 'MessageEvent'));
  }
}

defineInterface<Broadcast>(
  'BroadcastChannel',
  { parent: 'EventTarget', construct: ['string', (_, name: string) => new Broadcast(name)] },
  {
    name: ({ name }) => name,
    postMessage: ['any', postMessage],
    close: ['', (channel) => void open.delete(channel)],
  },
);
kernel.platform.defineEventHandler((interfaces.BroadcastChannel as Interface).prototype, 'message');
