import { cases } from 'faultline/testing';
import { loadArtwork } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });

cases(
  'falls back only when artwork is not found',
  { level: 'easy', checks: ['order'] },
  async ({ any, fake, call }) => {
    const notFound = coded('NOT_FOUND');
    const others = [
      TypeError,
      () => new Error('NOT_FOUND'),
      ...['OFFLINE', 'HOST_NOT_FOUND', 'not_found', 404].map(coded),
    ];
    const load = fake.async((url) => ({ url }), {
      fails: 0.75,
      throwsOnly: [...others, ...others.map(() => notFound)],
    });
    const episode = { artUrl: any.id(), showArtUrl: any.id() };
    await call(
      'loadArtwork',
      loadArtwork,
      episode,
      fake.object('images', { load }),
    );
  },
);
