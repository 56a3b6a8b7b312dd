import type { Environment } from '../../types.ts';

/** Set for a test file that was written for one of Vitest's environments, where that differs from a browser. */
export const imitation: { of: Environment['imitates'] } = { of: undefined };
