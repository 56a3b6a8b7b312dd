// Optional. Many cases, each judged by what solution.js does in it.
// "npx faultline cases SLUG" shows them. Rewrite this file or delete it.
import { cases } from 'faultline/testing';
import { readSettings } from './solution.js';

cases(
  'reads any text',
  { level: 'easy', errors: ['message', 'cause'] },
  ({ any, call }) => {
    const json = JSON.stringify(
      any.of({ theme: any.text() }, any.value() ?? null),
    );
    const damaged = any.of(json.slice(0, -1), `${json},`, any.text());
    call('readSettings', readSettings, any.of(json, damaged));
  },
);
