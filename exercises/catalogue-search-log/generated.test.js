import { cases } from 'faultline/testing';
import { decodeSearches } from './solution.js';

const GOOD = [
  '',
  ' ',
  '0',
  'Maps',
  'c++',
  '%20',
  '%2520',
  '%25',
  '%2F%26',
  'caf%c3%a9',
  'é',
  '%F0%9F%93%9A',
];
const BAD = ['%', '%2', '%zz', '%C3', '%E0%A4', '%FF'];

cases('decodes any log', { level: 'easy', count: 80 }, ({ any, call }) => {
  const part = () =>
    any.of(any.word(), any.of(...GOOD), any.of(...GOOD), any.of(...BAD));
  const terms = any.list(() => any.list(part, { min: 1, max: 2 }).join(''), {
    max: any.of(3, 3, 9),
  });
  if (terms.length > 0 && any.chance(0.3)) terms.push(any.of(...terms));
  call('decodeSearches', decodeSearches, terms);
});
