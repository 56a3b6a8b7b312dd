/** Comments are most of a declaration file, and the type checker has no use for them. */
export const withoutDocComments = (text: string): string => text.replace(/^[ \t]*\/\*[*!][^]*?\*\/\s*/gm, '');
