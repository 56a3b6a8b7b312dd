/** The preview's log of requests, and its switches that break them. */
import { kernel } from '../../../guest/extension.ts';
import type { ResolvedReply } from '../../../network/script.ts';
import type { LoggedRequest, NetworkFault } from '../../../preview-types.ts';

const SLOW_MS = 3000;
const DELAY_MS = 40;
const JSON_TYPE = { 'content-type': 'application/json' };

/** Of those that are switched on, the first wins. */
const REPLIES: [NetworkFault, Omit<ResolvedReply, 'delay'>][] = [
  ['offline', { status: 200, headers: {}, body: '', fail: 'drop' }],
  ['server-error', { status: 500, headers: JSON_TYPE, body: '{"error":"Internal Server Error"}' }],
  ['bad-json', { status: 200, headers: JSON_TYPE, body: '<!doctype html><title>Sign in</title>' }],
];

export const network = { faults: [] as NetworkFault[], log: [] as LoggedRequest[] };

export function watchNetwork(): void {
  kernel.hooks.networkDelay = () =>
    network.faults.includes('slow') && !network.faults.includes('offline') ? SLOW_MS : 0;
  kernel.hooks.brokenReply = () => {
    const [, reply] = REPLIES.find(([fault]) => network.faults.includes(fault)) ?? [];
    return reply && { ...reply, delay: DELAY_MS };
  };
  kernel.observe((activity) => {
    if (activity.type !== 'request' && activity.type !== 'response') return;
    const { id, method, url, time } = activity.request;
    const end = activity.type === 'response' && {
      outcome: activity.outcome,
      milliseconds: kernel.now() - time,
    };
    network.log.push({ id, method, url, ...end });
  });
}
