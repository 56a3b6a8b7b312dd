import { cases } from 'faultline/testing';
import { latestScore } from './solution.js';

cases(
  'gives each call its own 2 seconds',
  { level: 'easy', checks: ['time', 'aborts'], errors: ['status'] },
  async ({ any, fake, call }) => {
    const matchId = any.id();
    const score = { home: any.integer(0, 5), away: any.integer(0, 5) };
    const failures = ['status', 'drop', 'body', 'html', 'hang'];
    const delays = [0, 40, 900, 1999, 2001, 3000];
    fake.route(
      `GET /api/matches/${matchId}`,
      any.response({ json: score }, { failures, delays }),
    );
    await call('latestScore', latestScore, matchId);
  },
);
