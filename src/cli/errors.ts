import { OutputFolderError, SiteError } from '../build/errors.ts';
import { ClassroomError } from '../classroom/errors.ts';
import { CourseError, errorCode, UnreadableFileError } from '../course/errors.ts';
import type { Problem } from '../course/types.ts';
import { SandboxUnavailableError } from '../sandbox/errors.ts';

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A command was given something it cannot work with. The message says what, and what to do. */
export class UsageError extends Error {
  override name = 'UsageError';
}

export interface Failure {
  exitCode: ExitCode;
  message: string;
  problems: Problem[];
}

const SYSTEM_FAULTS: Record<string, string> = {
  EACCES: 'permission is denied. Change its permissions, or choose another place',
  EPERM: 'permission is denied. Change its permissions, or choose another place',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space, and try again',
  ENOENT: 'it does not exist. Check the name and the folder',
  ENOTDIR: 'part of that path is a file, not a folder. Choose another place',
  EEXIST: 'a file of that name is in the way. Choose another place',
  EISDIR: 'it is a folder. Name a file',
  ELOOP: 'it is a link that leads back to itself. Remove the link',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
};

/** Words an error that a user can mend. Anything else is a bug of ours, and keeps its stack trace. */
export function describeFailure(error: unknown): Failure | undefined {
  if (!(error instanceof Error)) return undefined;
  const { message } = error;
  if (error instanceof CourseError) return { exitCode: EXIT.failed, message, problems: error.problems };
  if (error instanceof UnreadableFileError)
    return { exitCode: EXIT.usage, message, problems: [error.problem] };
  if (error instanceof UsageError) {
    return {
      exitCode: EXIT.usage,
      message,
      problems: error.cause instanceof CourseError ? error.cause.problems : [],
    };
  }
  if (error instanceof OutputFolderError || error instanceof ClassroomError)
    return { exitCode: EXIT.usage, message, problems: [] };
  if (error instanceof SiteError || error instanceof SandboxUnavailableError) {
    return { exitCode: EXIT.failed, message, problems: [] };
  }
  const fault = SYSTEM_FAULTS[errorCode(error) ?? ''];
  if (!fault || !('path' in error)) return undefined;
  return { exitCode: EXIT.usage, message: `Cannot use "${String(error.path)}": ${fault}.`, problems: [] };
}

/** For commands that read a course as their input, where exit code 1 would mean a wrong answer. */
export function rethrowAsUsage(error: unknown): never {
  throw error instanceof CourseError ? new UsageError(error.message, { cause: error }) : error;
}
