import { cases } from 'faultline/testing';
import { loadTimetable, TimetableError } from './solution.js';

cases(
  'keeps any cause that it is given',
  { level: 'easy', count: 25 },
  ({ any, see }) => {
    const options = any.of(
      undefined,
      {},
      { message: 'Other', name: 'Other' },
      { cause: any.error() },
      { cause: any.value() },
      { cause: any.value() },
    );
    const error = new TimetableError(any.text(), options);
    see("The error's message", error.message);
    see("The error's cause", error.cause);
    if (!(options && 'cause' in options))
      see('the error has a cause property', 'cause' in error);
  },
);

cases(
  'loads any timetable, or says why not',
  { level: 'easy', errors: ['cause'] },
  ({ any, fake, call, see }) => {
    const classId = any.chance(0.15)
      ? any.of(0, 7, 'constructor')
      : `${any.integer(7, 13)}${any.of('A', 'b', 'C')}`;
    const text = any.of(
      JSON.stringify({ monday: any.word() }),
      '[]',
      'null',
      '0',
      '',
      '{"monday":',
      'Monday: art',
    );
    const throws = [
      TimetableError,
      SyntaxError,
      (message) => message,
      () => '',
      (message) => new Error(message, { cause: 'Disk full' }),
      (message) => ({ message }),
    ];
    const read = fake.sync('read', () => text, { fails: 0.4, throws });
    const { ok, error } = call('loadTimetable', loadTimetable, classId, read);
    if (ok) return;
    see('the message mentions the class id', error.message.includes(classId));
  },
);
