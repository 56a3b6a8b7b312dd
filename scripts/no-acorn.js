/** Stands in for Acorn where a bundle is given its parser by the caller. */
export {};
