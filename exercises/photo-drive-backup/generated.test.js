import { cases } from 'faultline/testing';
import { backUpPhotos } from './solution.js';

const options = { checks: ['order'], throwsSync: false };

cases(
  'backs up any photos, whichever step fails',
  { ...options, count: 40 },
  async ({ any, fake, call }) => {
    const photos = any.list(() => any.text(), {
      min: 1,
      max: any.of(3, 3, 3, 12, 30),
    });
    const unmountFails = any.chance(0.25);
    const others = unmountFails ? { fails: false } : {};
    const drive = fake.object('drive', {
      mount: fake.async(others),
      copy: fake.async(others),
      unmount: fake.async({ fails: unmountFails }),
    });
    await call('backUpPhotos', backUpPhotos, photos, drive);
  },
);

cases(
  'rejects when copying and unmounting both fail',
  // Either error will do.
  { ...options, count: 10, result: () => 'an error' },
  async ({ any, fake, call, see }) => {
    const errors = [any.thrown(), any.thrown()];
    const drive = fake.object('drive', {
      mount: fake.async({ fails: false }),
      copy: fake.async(
        () => {
          throw errors[0];
        },
        { fails: false },
      ),
      unmount: fake.async(
        () => {
          throw errors[1];
        },
        { fails: false },
      ),
    });
    const { error } = await call(
      'backUpPhotos',
      backUpPhotos,
      [any.id(), any.id()],
      drive,
    );
    // With `await using`, both arrive in a SuppressedError.
    const reason = error instanceof SuppressedError ? error.suppressed : error;
    see('it rejects with one of the two errors', errors.includes(reason));
  },
);
