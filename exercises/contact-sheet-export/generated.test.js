import { cases } from 'faultline/testing';
import { exportSheet } from './solution.js';

// How three or more errors are nested is left open, but not their order.
const isSuppressed = (value) => value instanceof SuppressedError;
const errorsIn = (value) =>
  isSuppressed(value)
    ? [...errorsIn(value.suppressed), ...errorsIn(value.error)]
    : [value];
const result = (value) =>
  isSuppressed(value)
    ? { name: value.name, earliestFirst: errorsIn(value) }
    : value;

cases(
  'closes everything, however many calls fail',
  { checks: ['order'], result, rounds: 'in-turn' },
  ({ any, fake, call }) => {
    const work = { fails: any.of(0, 0, 0.1, 0.2) };
    const disposal = { fails: any.of(0, 0, 0.2, 0.6) };
    function disposable(name, methods) {
      const dispose = fake.sync(`${name}[Symbol.dispose]`, disposal);
      const resource = fake.object(name, methods);
      resource[Symbol.dispose] = function () {
        if (this !== resource)
          throw new TypeError(
            `${name}[Symbol.dispose] was called without its object`,
          );
        return dispose();
      };
      return resource;
    }
    let opened = 0;
    const openPhoto = () =>
      disposable(`photo${++opened}`, {
        thumbnail: fake.sync(() => any.of(any.text(), any.value()), work),
      });
    const card = disposable('card', { openPhoto: fake.sync(openPhoto, work) });
    const sheet = disposable('sheet', { add: fake.sync(work) });
    const studio = fake.object('studio', {
      openCard: fake.sync(() => card, work),
      openSheet: fake.sync(() => sheet, work),
    });
    const names = any.list(
      () => any.of('002.raw', '001.raw', 'IMG 7.jpg', ''),
      { max: any.of(4, 4, 4, 4, 12) },
    );
    call('exportSheet', exportSheet, names, studio);
  },
);
