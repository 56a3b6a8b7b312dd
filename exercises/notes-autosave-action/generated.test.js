import { cases } from 'faultline/testing';
import { createSaver } from './solution.js';
import { ApiError } from './store.js';

class ConflictError extends ApiError {}

const refusals = [
  () => new ApiError('TOO_LONG'),
  () => new ApiError('UNKNOWN'),
  () => new ApiError(''),
  () => new ConflictError('CONFLICT'),
];
const lookalikes = ['Error', 'ApiError', 'AbortError'].map(
  (name) => (message) =>
    Object.assign(new Error(message), { name, code: 'EBUSY' }),
);

const options = {
  throwsSync: false,
  result: (value, { failed }) => (failed ? value : undefined),
};

function saverFrom({ any, fake }, failures) {
  const save = fake.async(() => any.integer(0, 9), {
    delay: [20, 50, 90, 440],
    fails: 0.6,
    ...failures,
  });
  return createSaver(
    fake.object('api', { save }),
    fake.sync('report', { fails: false }),
  );
}

cases(
  'tells the truth about any overlapping saves',
  { ...options, checks: ['time'], count: 60 },
  async (kit) => {
    const { any, fake, call, sleep } = kit;
    const saveNote = saverFrom(kit, { throws: [...refusals, ...lookalikes] });
    const dispatch = fake.sync('dispatch', { fails: false });
    // A save starts when its thunk runs, and not when the thunk is made.
    const thunks = any.list(() => saveNote(any.text()), { min: 1, max: 5 });
    if (any.chance(0.3)) thunks.push(thunks[0]);
    const saves = [];
    for (const thunk of any.shuffled(thunks)) {
      saves.push(call('the thunk', thunk, (action) => dispatch(action)));
      await sleep(any.of(3, 3, 31, 200));
    }
    await Promise.all(saves);
  },
);

cases(
  'passes on whatever dispatch throws',
  { ...options, count: 20, rounds: 'one' },
  async (kit) => {
    const saveNote = saverFrom(kit, { throwsOnly: refusals });
    const dispatch = kit.fake.sync('dispatch', {
      fails: 0.4,
      throws: refusals,
    });
    await kit.call('the thunk', saveNote(kit.any.word()), dispatch);
    await kit.call('the thunk', saveNote(kit.any.word()), dispatch);
  },
);

cases(
  'lets a subscriber start a newer save',
  { ...options, count: 16, rounds: 'one' },
  async (kit) => {
    const { any, fake, call, sleep } = kit;
    const saveNote = saverFrom(kit, {
      throwsOnly: refusals,
      compare: 'any-order',
    });
    const isEarly = any.boolean();
    let hasStarted = false;
    const dispatch = fake.sync(
      'dispatch',
      ({ type }) => {
        if (hasStarted || isEarly !== (type === 'note/saving')) return;
        hasStarted = true;
        call('the newer thunk', saveNote('Buy mint'), dispatch);
      },
      { fails: false },
    );
    await call('the thunk', saveNote('Buy basil'), dispatch);
    await sleep(1000);
  },
);
