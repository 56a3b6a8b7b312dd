import { cases } from 'faultline/testing';
import { apply, ClubFullError } from './solution.js';

cases('makes a ClubFullError for any club', { count: 15 }, ({ any, see }) => {
  const club = any.of('Chess', 'Art and Craft', any.word());
  const error = new ClubFullError(club, any.text());
  see("The error's name", error.name);
  see('Its club', error.club);
  see('Its nextTerm', error.nextTerm);
  see('its message mentions the club', error.message.includes(club));
});

cases(
  'puts a pupil on the waiting list only for a full club',
  ({ any, fake, call }) => {
    class TeamFullError extends ClubFullError {}
    const [club, nextTerm] = [any.text(), any.text()];
    const full = (Kind) => (message) =>
      Object.assign(new Kind(club, nextTerm), { message });
    const lookAlike = () =>
      Object.assign(new Error('Chess has no places until spring'), {
        club,
        nextTerm,
      });
    const enrol = fake.sync('enrol', {
      fails: 0.8,
      throws: [full(ClubFullError), full(TeamFullError), lookAlike],
    });
    call('apply', apply, any.word(), enrol);
  },
);
