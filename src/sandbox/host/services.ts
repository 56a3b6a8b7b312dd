/** Questions that the guest asks the host. Arguments and answers are plain data, and nothing here does any I/O. */
import { SourceSyntaxError } from '../errors.ts';
import type { Failure } from '../failure-points.ts';
import { assertionAt } from '../runtimes/assertion-source.ts';
import { parseSource } from '../transform/parse.ts';
import { callIntl } from './intl-service.ts';
import type { Program } from './program.ts';

export type Services = Record<string, (...args: never[]) => unknown>;

const URL_PARTS = [
  'href',
  'origin',
  'protocol',
  'username',
  'password',
  'host',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
] as const;

export type UrlParts = Record<(typeof URL_PARTS)[number], string>;

const partsOf = (url: URL): UrlParts =>
  Object.fromEntries(URL_PARTS.map((part) => [part, url[part]])) as UrlParts;

export function standardServices(program: Program): Services {
  return {
    locate: (file: string, line: number, column: number, failure?: Failure) =>
      program.prepared.get(file)?.locate(line, column, failure),
    frameAt: (file: string, offset: number) => program.prepared.get(file)?.frameAt(offset),
    patternsIn: (file: string, text: string, functionId: number) =>
      program.prepared.get(file)?.patternsIn(text, functionId),
    originalSource: (text: string) =>
      [...program.prepared.values()].map((file) => file.originalOf(text)).find(Boolean),
    assertionAt: (file: string, line: number, column: number) =>
      assertionAt(program.prepared.get(file)?.source ?? '', line, column),
    syntaxMessage(source: string): string | undefined {
      try {
        parseSource('', source, 'script');
        return undefined;
      } catch (error) {
        if (error instanceof SourceSyntaxError) return error.message;
        throw error;
      }
    },
    parseUrl: (input: string, base?: string) =>
      URL.canParse(input, base) ? partsOf(new URL(input, base)) : undefined,
    changeUrl: (href: string, part: string, value: string) =>
      partsOf(Object.assign(new URL(href), { [part]: value })),
    parseQuery: (query: string) => [...new URLSearchParams(query)],
    formatQuery: (pairs: [string, string][]) => new URLSearchParams(pairs).toString(),
    encodeUtf8: (text: string) => [...new TextEncoder().encode(text)],
    decodeUtf8: (bytes: number[]) => new TextDecoder().decode(new Uint8Array(bytes)),
    intl: callIntl,
  };
}
