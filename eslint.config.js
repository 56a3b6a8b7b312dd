import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importsPlugin } from './scripts/lint/imports-plugin.js';

const belowRunner = ['sandbox', 'grader', 'tracer'];
const belowSite = [...belowRunner, 'runner', 'course', 'progress'];

/** Each folder of src/, and the others that it may import. */
const layers = {
  sandbox: [],
  grader: ['sandbox'],
  tracer: ['sandbox'],
  runner: belowRunner,
  course: [...belowRunner, 'runner'],
  progress: [],
  classroom: belowSite,
  site: belowSite,
  build: [...belowSite, 'site'],
  cli: [...belowSite, 'classroom', 'site', 'build'],
};

const ENGINE = 'src/sandbox/engine/';

const structure = [
  {
    files: ['src/**/*.{js,ts,tsx,astro}'],
    plugins: { imports: importsPlugin },
    rules: {
      'imports/layers': ['error', layers],
      'imports/no-cycle': 'error',
      'imports/private-folder': ['error', ENGINE, ['create-engine.ts', 'types.ts', 'wasm-file.ts']],
    },
  },
  {
    files: ['src/**/*.{js,ts,tsx,astro}'],
    ignores: [`${ENGINE}**`],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[value=/^quickjs/], Identifier[name=/^(qjs_|wasm_|_getExports$)/]',
          message: `Only ${ENGINE} knows the engine's package. Add what you need to the Engine interface.`,
        },
      ],
    },
  },
];

export default defineConfig(
  globalIgnores(['**/dist/', '_site/', '**/.astro/', '**/.faultline/']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [tseslint.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  astro.configs.recommended,
  structure,
  {
    // Starters, mistakes and planted bugs are wrong on purpose, in just the ways these rules describe.
    files: ['**/starter.{js,ts,tsx}', '**/mistakes/*.{js,ts,tsx}', '**/bugs/*.{js,ts,tsx}'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      'no-async-promise-executor': 'off',
      'no-empty': 'off',
      'no-ex-assign': 'off',
      'no-undef': 'off',
      'no-unreachable': 'off',
      'no-unsafe-finally': 'off',
      'no-unused-private-class-members': 'off',
      'no-unused-vars': 'off',
      'no-useless-assignment': 'off',
      'no-useless-catch': 'off',
      'preserve-caught-error': 'off',
      'require-yield': 'off',
      'use-isnan': 'off',
    },
  },
);
