import { isProperty, longhandsOf, normalizeValue } from './values.ts';

export interface Declaration {
  value: string;
  isImportant: boolean;
}
export type Declarations = Map<string, Declaration>;

export const propertyName = (name: string): string => (name.startsWith('--') ? name : name.toLowerCase());

/** Returns whether a browser would accept it. */
export function declare(
  declarations: Declarations,
  name: string,
  given: string,
  isImportant: boolean,
): boolean {
  const value = isProperty(name) && normalizeValue(name, given);
  if (value) declarations.set(name, { value, isImportant });
  return Boolean(value);
}

export function parseDeclarations(text: string): Declarations {
  const declarations: Declarations = new Map();
  for (const part of text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? []) {
    const [, name, value = '', priority] = /^\s*([\w-]+)\s*:([^]*?)(!\s*important\s*)?$/i.exec(part) ?? [];
    if (name) declare(declarations, propertyName(name), value, Boolean(priority));
  }
  return declarations;
}

export const formatDeclarations = (declarations: Declarations): string =>
  [...declarations]
    .map(([name, { value, isImportant }]) => `${name}: ${value}${isImportant ? ' !important' : ''};`)
    .join(' ');

/** The last declaration that sets `wanted`, itself or as a shorthand. */
export function lookUp(declarations: Declarations, wanted: string): Declaration | undefined {
  let found: Declaration | undefined;
  for (const [name, declaration] of declarations) {
    if (name === wanted) found = declaration;
    else if (wanted.startsWith(name)) {
      const value = longhandsOf(name, declaration.value).find(([longhand]) => longhand === wanted)?.[1];
      if (value) found = { ...declaration, value };
    }
  }
  return found;
}
