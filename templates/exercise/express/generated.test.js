// Optional. Many cases, each judged by what the solution does in it.
// "npx faultline cases SLUG" shows them. Rewrite this file or delete it.
import { cases } from 'faultline/testing';
import { createApp } from './solution.js';

cases(
  'responds to any search',
  { level: 'easy', count: 20 },
  async ({ any, fake, see }) => {
    const app = createApp(fake.async('findBook', (id) => ({ id })));
    const server = await new Promise((resolve) => {
      const started = app.listen(0, () => resolve(started));
    });
    const response = await fetch(
      `http://localhost:${server.address().port}/books/${any.id()}`,
    );
    see('The status', response.status);
    see('The body', await response.text());
    server.close();
  },
);
