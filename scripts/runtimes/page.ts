import type { BuildOptions } from 'esbuild';

/** The DOM names its interfaces and members with strings, so no identifier of its own shows. */
export const pageOptions: BuildOptions = { minifyIdentifiers: true };
