import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { RECORDING_VERSION, type Assignment, type RecordingFile } from '../cases/recording.ts';

/** What `faultline cases SLUG --json` printed, if that was saved beside the test file. */
export function recordedCases(): Assignment | undefined {
  const { testPath = '', currentTestName = '' } = expect.getState();
  const file = join(dirname(testPath), 'generated.cases.json');
  if (!existsSync(file)) return undefined;
  const { version, cases } = JSON.parse(readFileSync(file, 'utf8')) as RecordingFile;
  if (version !== RECORDING_VERSION)
    throw new TypeError(
      `${file} is of version ${version}. Save it again with "faultline cases SLUG --json".`,
    );
  return { cases: cases[currentTestName] ?? [] };
}
