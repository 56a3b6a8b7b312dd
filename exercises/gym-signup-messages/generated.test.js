import { cases } from 'faultline/testing';
import { placeError } from './solution.js';

const CODES = ['SESSION_EXPIRED', 'TOO_YOUNG', 'OFFLINE'];
const FIELDS = ['name', 'email', 'born'];

cases('places any error', { level: 'easy', count: 140 }, ({ any, call }) => {
  const known = CODES.filter(() => any.chance(0.8));
  const messages = new Map([
    ...known.map((code) => [code, any.text()]),
    ['UNKNOWN', `Sorry, ${any.word()}`],
  ]);
  const fields = any.shuffled(FIELDS).slice(any.of(0, 0, 1, 2, 3));
  const details = {
    code: any.chance(0.8)
      ? any.of(...CODES, 'UNKNOWN')
      : any.of(
          'NEW',
          'offline',
          'constructor',
          '__proto__',
          ['OFFLINE'],
          '',
          undefined,
        ),
    field: any.chance(0.7)
      ? any.of(...FIELDS)
      : any.of('mail', 'Email', 'length', '0', ['email'], undefined),
    ...any.of(
      {},
      {},
      {
        place: 'global',
        text: 'Refused',
        cause: { code: 'OFFLINE', field: 'name' },
      },
    ),
  };
  const error = any.chance(0.15)
    ? any.of(null, undefined, 0, '', false, 'SESSION_EXPIRED')
    : any.of(
        { ...details },
        Object.assign(new Error('OFFLINE'), details),
        Object.create(details),
      );
  call('placeError', placeError, error, fields, messages);
});
