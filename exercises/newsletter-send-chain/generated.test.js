import { cases } from 'faultline/testing';
import { sendIssue } from './solution.js';

cases(
  'sends an issue, whichever step fails',
  { level: 'easy', checks: ['order'] },
  async ({ any, fake, call }) => {
    const mailer = fake.object('mailer', {
      render: fake.async(() => any.text('<h1>News</h1>\n'), { fails: 0.2 }),
      send: fake.async(() => any.value(), { fails: 0.25 }),
      markSent: fake.async(() => any.value(), { fails: 0.35 }),
    });
    const log = fake.sync('log', { fails: false });
    for (const issue of any.list(
      () => any.of('March', any.text(), 0, { number: 12 }),
      {
        min: 1,
        max: 2,
      },
    ))
      await call('sendIssue', sendIssue, issue, mailer, log);
  },
);
