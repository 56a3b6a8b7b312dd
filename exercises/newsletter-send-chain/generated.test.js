import { cases } from 'faultline/testing';
import { sendIssue } from './solution.js';

cases(
  'sends an issue, whichever step fails',
  { level: 'easy', checks: ['order'] },
  async ({ any, fake, call }) => {
    const mailer = fake.object('mailer', {
      render: fake.async((issue) => any.of(`<h1>${issue}</h1>`, '')),
      send: fake.async(),
      markSent: fake.async(),
    });
    const log = fake.sync('log', { fails: false });
    await call('sendIssue', sendIssue, any.word(), mailer, log);
  },
);
