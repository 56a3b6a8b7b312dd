import { cases } from 'faultline/testing';
import { firstTrack, readTracks } from './solution.js';

const options = { level: 'easy', checks: ['order'], count: 35 };

function diskFrom({ any, fake }) {
  const lines = any.list(() =>
    any.chance(0.15)
      ? any.of('', ' ', '#EXTM3U', '{"title":')
      : JSON.stringify(
          any.chance(0.75)
            ? { title: any.word() }
            : any.of({}, { title: '', done: true }, [1, 2], 0, '', null),
        ),
  );
  const file = fake.object('file', {
    readLine: fake.sync(() => lines.shift() ?? null, { fails: 0.1 }),
    close: fake.sync({ fails: false }),
  });
  return fake.object('disk', { open: fake.sync(() => file, { fails: 0.1 }) });
}

cases('reads on demand and closes once, however it ends', options, (kit) => {
  const { any, call } = kit;
  const wanted = any.integer(0, 5);
  const { value: tracks } = call(
    'readTracks',
    readTracks,
    any.word(),
    diskFrom(kit),
  );
  for (let asked = 0; asked < wanted; asked++) call.method(tracks, 'next');
  call.method(tracks, 'return');
});

cases(
  'gives the first track of any playlist',
  { ...options, count: 25 },
  (kit) => {
    kit.call('firstTrack', firstTrack, kit.any.word(), diskFrom(kit));
  },
);

cases(
  'reads two playlists side by side',
  { ...options, count: 8, rounds: 'one' },
  (kit) => {
    const playlists = [1, 2].map(() => readTracks(kit.any.id(), diskFrom(kit)));
    for (const step of ['next', 'next', 'return'])
      for (const tracks of playlists) kit.call.method(tracks, step);
  },
);
