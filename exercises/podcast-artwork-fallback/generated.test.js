import { cases } from 'faultline/testing';
import { loadArtwork } from './solution.js';

const coded = (code) => (message) =>
  Object.assign(new Error(message), { code });

cases(
  'falls back only when artwork is not found',
  { level: 'easy', checks: ['order', 'identity'] },
  async ({ any, fake, call }) => {
    const notFound = coded('NOT_FOUND');
    const others = [
      TypeError,
      () => new Error('NOT_FOUND'),
      (message) =>
        Object.assign(new Error(message), { name: 'NOT_FOUND', status: 404 }),
      (message) => new Error(message, { cause: notFound(message) }),
      ...['OFFLINE', 'HOST_NOT_FOUND', 'not_found', 404].map(coded),
    ];
    const load = fake.async((url) => ({ url }), {
      fails: 0.75,
      throwsOnly: [...others, ...others.map(() => notFound)],
    });
    const images = fake.object('images', { load });
    const artUrl = any.chance(0.1) ? '' : any.id();
    const episode = {
      artUrl,
      showArtUrl: any.chance(0.2) ? any.of(artUrl, '') : any.id(),
    };
    await call('loadArtwork', loadArtwork, episode, images);
    if (any.chance(0.2))
      await call('loadArtwork', loadArtwork, episode, images);
  },
);
