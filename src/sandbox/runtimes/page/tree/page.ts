import { DocumentNode } from './nodes.ts';

let document: DocumentNode | undefined;

/** The document that `window` shows. Others, such as those of a `DOMParser`, load nothing and have no focus. */
export const pageDocument = (): DocumentNode => (document ??= new DocumentNode());
