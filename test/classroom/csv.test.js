import { expect, test } from 'vitest';
import { toCsv } from '../../src/classroom/csv.ts';

test('the names of failed tests stay one cell of text, where a semicolon separates cells too', () => {
  const row = { learner: 'Ada', file: 'a.json', exercise: 'door', status: 'fail' };
  expect(toCsv([{ ...row, failedTests: ['-1 is refused;=1+1', 'shuts'] }])).toContain(
    `,"'-1 is refused;=1+1 | shuts",`,
  );
});
