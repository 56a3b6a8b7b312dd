import { cases } from 'faultline/testing';
import { decodeSearches } from './solution.js';

const GOOD = [
  '',
  ' ',
  '0',
  'Maps',
  'constructor',
  '__proto__',
  '%00',
  '%EF%BF%BD',
  'e%CC%81',
  'c++',
  '%20',
  '%2520',
  '%25',
  '%2F%26',
  'caf%c3%a9',
  'é',
  '%F0%9F%93%9A',
];
const BAD = ['%', '%2', '%zz', '%C3', '%E0%A4', '%FF', '%ED%A0%80', '%u00e9'];

cases('decodes any log', { level: 'easy', count: 80 }, ({ any, call }) => {
  const part = () =>
    any.of(any.word(), any.of(...GOOD), any.of(...GOOD), any.of(...BAD));
  const terms = any.list(() => any.list(part, { min: 1, max: 2 }).join(''), {
    max: any.of(3, 3, 9),
  });
  if (terms.length > 0 && any.chance(0.3)) terms.push(any.of(...terms));
  call('decodeSearches', decodeSearches, terms);
});

cases(
  'decodes a very long log',
  { level: 'easy', count: 1, rounds: 'one' },
  ({ call }) => {
    const terms = Array.from({ length: 240 }, (_, index) =>
      index % 2 ? 'caf%C3' : 'maps',
    );
    call('decodeSearches', decodeSearches, [...terms, 'sea%20'.repeat(100)]);
  },
);
