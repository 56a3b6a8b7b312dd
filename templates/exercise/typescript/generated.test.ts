// Optional. Many cases, each judged by what the solution does in it.
// "npx faultline cases SLUG" shows them. Rewrite this file or delete it.
import { cases } from 'faultline/testing';
import { failureOf } from './solution.js';

cases('describes whatever is thrown', {}, ({ fake, call }) => {
  call('failureOf', failureOf, fake.sync('task'));
});
