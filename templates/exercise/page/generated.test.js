// Optional. Many cases, each judged by what the solution does in it.
// "npx faultline cases SLUG" shows them. Rewrite this file or delete it.
import { cases } from 'faultline/testing';
import { connectForm } from './solution.js';

const page = document.body.innerHTML;

cases(
  'says how each save ended',
  { level: 'easy', count: 20 },
  async ({ any, fake, call, see, sleep }) => {
    // Some cases use two forms at once, so each round has its own.
    const box = document.body.appendChild(document.createElement('div'));
    box.innerHTML = page;
    const form = box.querySelector('form');
    const save = fake.async('save', { delay: 10 });
    call('connectForm', connectForm, form, save);
    for (const note of any.list(() => any.text(), { min: 1 })) {
      form.querySelector('input').value = note;
      form.querySelector('button').click();
      await sleep(100);
      see('The message', form.querySelector('output').textContent);
    }
    box.remove();
  },
);
