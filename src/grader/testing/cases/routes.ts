/** The simulated network of a case, which its rounds add routes to. */
import type { Activity } from '../../../sandbox/guest/activity.ts';
import type { NetworkReply } from '../../../sandbox/types.ts';
import type { RouteOptions } from '../api.d.ts';
import { shortAddress } from '../network.ts';
import type { Round, Stage } from './round.ts';

interface Route extends RouteOptions {
  round: Round;
  replies: NetworkReply[];
  served: number;
}

/** Setting the network starts every route again, so each is given only what it has left. The last one repeats. */
const unusedOf = ({ replies, served }: Route): NetworkReply[] =>
  replies.slice(Math.min(served, replies.length - 1));

/** A server of the answer's own. Its port changes from run to run, and under Vitest nothing announces such a request. */
const OWN_SERVER = /^http:\/\/(localhost|127\.0\.0\.1):\d+\//;

export class Routes {
  readonly #stage: Stage;
  readonly #routes = new Map<string, Route>();
  readonly #requests = new Map<object, { name: string; nth: number; round: Round }>();
  #strays = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  add(round: Round, name: string, replies: NetworkReply | NetworkReply[], options: RouteOptions = {}): void {
    if (name.includes('*'))
      throw new TypeError(`The route "${name}" has a *. Give each URL a route of its own.`);
    if (this.#routes.has(name) && (this.#stage.options.rounds ?? 'overlapping') === 'overlapping')
      throw new TypeError(
        `Two rounds both have the route "${name}". Put any.id() in the URL, or set rounds: 'in-turn'.`,
      );
    this.#routes.set(name, { ...options, round, replies: [replies].flat(), served: 0 });
    this.#stage.platform.useNetwork(
      Object.fromEntries([...this.#routes].map(([key, route]) => [key, unusedOf(route)])),
    );
  }

  observe(activity: Activity): void {
    if (activity.type === 'response' && activity.outcome === 'aborted') {
      const { name = '', nth = 0, round } = this.#requests.get(activity.request) ?? {};
      if (round?.checks('aborts')) round.observe('aborted', name, nth, true);
    }
    if (activity.type !== 'request') return;
    const { method, url, headers, body } = activity.request;
    const address = shortAddress(url);
    const names = [address, address.replace(/\?.*/, '')].flatMap((each) => [`${method} ${each}`, each]);
    const route = names.map((each) => this.#routes.get(each)).find(Boolean);
    if (!route && OWN_SERVER.test(url)) return;
    const name = `fetch for ${method} ${route ? names.find((each) => this.#routes.has(each))?.replace(/^[A-Z]+ /, '') : address}`;
    if (!route) return void this.#stage.facts.push([0, 'call', name, ++this.#strays, ['list']]);
    const { round, sent, compare } = route;
    route.served++;
    const nth = round.count(name);
    this.#requests.set(activity.request, { name, nth, round });
    if (compare === false) return;
    round.observe(
      'call',
      name,
      nth,
      this.#stage.shapes.of(sent ? [sent({ method, url, headers, body })] : []),
    );
    round.observeTime('call-time', name, nth);
    round.happened(name);
  }
}
