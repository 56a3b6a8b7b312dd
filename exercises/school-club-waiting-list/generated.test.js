import { cases } from 'faultline/testing';
import { apply, ClubFullError } from './solution.js';

cases('makes a ClubFullError for any club', { count: 15 }, ({ any, see }) => {
  const club = any.of('Chess', 'Art and Craft', any.text());
  const error = new ClubFullError(club, any.text());
  see("The error's name", error.name);
  see('Its club', error.club);
  see('Its nextTerm', error.nextTerm);
  see('its message mentions the club', error.message.includes(club));
});

cases(
  'puts a pupil on the waiting list only for a full club',
  { count: 80 },
  ({ any, fake, call }) => {
    class TeamFullError extends ClubFullError {
      name = 'TeamFullError';
      status = 409;
    }
    const [club, nextTerm] = [any.text(), any.text()];
    const full = (Kind) => (message) =>
      Object.assign(new Kind(club, nextTerm), { message });
    const lookAlike = () =>
      Object.assign(any.of(new Error('Chess has no places until spring'), {}), {
        name: any.of('ClubFullError', 'Chess'),
        club,
        nextTerm,
      });
    const wrapped = (message) =>
      new Error(message, { cause: full(ClubFullError)(message) });
    const enrol = fake.sync('enrol', {
      fails: 0.7,
      throws: [full(ClubFullError), full(TeamFullError), lookAlike, wrapped],
    });
    const pupil = any.of('Imran', any.text(), { name: 'Imran' });
    for (let left = any.of(1, 1, 2); left > 0; left--)
      call('apply', apply, pupil, enrol);
  },
);
