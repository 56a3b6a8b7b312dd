import { cases } from 'faultline/testing';
import { checkRegistration } from './solution.js';

const BLANK = [undefined, '', ' ', '   ', '\t'];
const PHONES = [
  '01134960001',
  '0113 496 0001',
  ' 0 113  4960001 ',
  '00000000000',
];
const BAD_PHONES = [
  '0',
  '0113496000',
  '011349600012',
  '0113 496 00',
  '0113-496-0001',
  '0113496000x',
  '+1134960001',
  '0113496.001',
  'x01134960001',
  '-1134960001',
  '1e234567890',
];
const BAD_AGES = [
  undefined,
  null,
  -1,
  2.5,
  16.5,
  '12',
  '40',
  '',
  true,
  NaN,
  Infinity,
];

const errors = ({ fields }) => ({
  fields,
  entries: Object.keys(fields ?? {}).length,
});

cases(
  'reports every problem of any form',
  { checks: ['identity'], errors, count: 160 },
  ({ any, call, see }) => {
    const share = any.of(0.1, 0.4, 0.6);
    const name = () => any.of(any.word(), ' Sian Rees ', '0');
    const entries = Object.entries({
      name: any.chance(share) ? any.of(...BLANK) : name(),
      phone: any.chance(share)
        ? any.of(...BLANK, ...BAD_PHONES)
        : any.of(...PHONES),
      age: any.chance(share)
        ? any.of(...BAD_AGES)
        : any.of(0, 1, 15, 16, 17, any.integer(0, 200)),
      guardian: any.boolean() ? any.of(...BLANK) : name(),
      notes: any.of(undefined, ''),
    });
    const form = Object.fromEntries(
      entries.filter(([, value]) => value !== undefined),
    );
    const { error } = call('checkRegistration', checkRegistration, form);
    if (error && any.chance(0.1)) {
      call('checkRegistration', checkRegistration, {});
      see('What fields holds after another form is checked', error.fields);
    }
  },
);
