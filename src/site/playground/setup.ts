/** The playground's choice of runtime and language, and how it is stored. */
import { LANGUAGES, type Language } from '../../sandbox/languages/file-names.ts';
import type { Runtime } from '../../sandbox/types.ts';

export const RUNTIME_CHOICES = ['default', 'page', 'node'] as const satisfies (Runtime | 'default')[];

export interface Setup {
  runtime: (typeof RUNTIME_CHOICES)[number];
  language: Language;
}

/** Also that of all code that was saved or shared with no setup. */
export const PLAIN_SETUP: Setup = { runtime: 'default', language: 'js' };

/** What a playground holds. */
export interface Work extends Setup {
  code: string;
  /** Only with the `page` runtime. */
  html?: string;
}

export const isPlain = ({ runtime, language }: Setup): boolean => runtime === 'default' && language === 'js';

export function isSetup(value: unknown): value is Setup {
  const { runtime, language } = Object(value) as Setup;
  return RUNTIME_CHOICES.includes(runtime) && LANGUAGES.includes(language);
}

export const storeSetup = ({ runtime, language }: Setup): string =>
  JSON.stringify({ version: 1, runtime, language });

/** Nothing, if the text is not a setup that this version knows. */
export function readSetup(text = 'null'): Setup | undefined {
  try {
    const stored: unknown = JSON.parse(text);
    if (!isSetup(stored) || Reflect.get(stored, 'version') !== 1) return undefined;
    return { runtime: stored.runtime, language: stored.language };
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
