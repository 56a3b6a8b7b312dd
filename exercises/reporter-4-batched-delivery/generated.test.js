import { cases } from 'faultline/testing';
import { createOutbox, createReporter } from './solution.js';

const STATUSES = [408, 429, 500, 502, 503, 504];

function responseFrom(any) {
  const delay = any.of(0, 0, 100, 1500, 4975);
  // The status decides, whatever becomes of the body.
  const fail = any.of(undefined, undefined, 'body', 'stall');
  return any.of(
    { delay, fail, status: any.of(200, 202, 204, 299) },
    {
      delay,
      fail,
      status: any.of(...STATUSES),
      headers: any.of({}, { 'Retry-After': '3' }),
    },
    { delay, fail, status: any.status(425, 501, 505) },
    any.of({ delay, fail: 'drop' }, { fail: 'hang' }, { delay: 5025 }),
  );
}

cases(
  'delivers or counts every report, whatever the server and the beacon do',
  { checks: ['time', 'timers', 'aborts'], count: 40 },
  async ({ any, fake, call, see, sleep }) => {
    const url = `/reports/${any.id()}`;
    const keys = [];
    function sent({ headers, body }) {
      const key = headers['idempotency-key'];
      if (key && !keys.includes(key)) keys.push(key);
      return {
        reports: JSON.parse(body),
        idempotencyKey: key ? `key ${keys.indexOf(key) + 1}` : 'none',
      };
    }
    fake.route(
      `POST ${url}`,
      any.list(() => responseFrom(any), { min: 1, max: 7 }),
      { sent },
    );
    const beacon = fake.sync('beacon', () => any.boolean(), {
      fails: 0.25,
      args: (to, body) => [to, JSON.parse(body)],
    });
    const share = any.of(0, 0.125, 0.5, 0.875);
    const outbox = createOutbox({ url, beacon, random: () => share });

    const addEach = (reports) =>
      reports.forEach((report) => outbox.add(report));

    let id = 0;
    const step = any.of(1, 1, 1, 0);
    const circular = {};
    circular.self = circular;
    // The outbox acts at multiples of 25 ms and each pause adds 1 more, so nothing is a tie.
    for (let turns = any.integer(1, 4); turns > 0; turns--) {
      const reports = Array.from(
        { length: any.of(1, 1, 2, 5, 6, 11, 21) },
        () => ({ id: (id += step) }),
      );
      if (any.chance(0.2)) reports.push(reports[0]);
      if (any.chance(0.3))
        reports.splice(
          any.of(0, 1),
          any.of(0, 1),
          any.of({ id: 7n }, circular),
        );
      call('addEach', addEach, reports);
      await sleep(any.of(1, 1976, 2001, 2501, 7001, 30_001));
      if (any.chance(0.3)) {
        call('leave', () => void outbox.leave());
        // Whether leave cancels the 2-second timer is left open.
        await sleep(2001);
      }
      call.method(outbox, 'lost');
    }
    await sleep(120_000);
    see('The number of lost reports at the end', outbox.lost());
  },
);

cases(
  'reports an object once, and a primitive every time',
  { count: 10 },
  ({ any, fake, call }) => {
    const reporters = ['sink', 'the other sink'].map((name) =>
      createReporter(any.of(fake.sync, fake.async)(name)),
    );
    const inner = Object.assign(new Error('Full'), {
      stack: 'at deck.js:2',
      code: any.of(0, 'FULL'),
      cause: any.value(),
    });
    const outer = Object.assign(new Error('Full', { cause: inner }), {
      stack: 'at deck.js:2',
    });
    const values = [
      inner,
      Object.freeze(outer),
      any.value(),
      any.of(Symbol('late'), [], {}, Object.create(null)),
    ];
    for (const thrown of any.list(() => any.of(...values), {
      min: 2,
      max: 6,
    })) {
      const reporter = any.of(reporters[0], ...reporters);
      call('capture', (...args) => void reporter.capture(...args), thrown, {
        page: any.word(),
      });
    }
  },
);
