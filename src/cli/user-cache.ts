import { homedir } from 'node:os';
import { join } from 'node:path';

/** A place for what can be made again, away from any course. */
export const userCache = (name: string): string =>
  join(
    process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'),
    'faultline',
    name,
  );
