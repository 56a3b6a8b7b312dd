import * as z from 'zod';
import { runtime, text } from './common.ts';
import { network } from './network.ts';

const ENDING = '(ok|uncaught|syntax-error|limit)';

const claims = {
  ends: z.enum(['ok', 'uncaught', 'syntax-error', 'limit']).optional(),
  prints: z.string().min(1, 'text that is not empty').optional(),
  network: network.optional(),
  differs: text.optional(),
  runtime: runtime.optional(),
};

const traceClaims = {
  ...claims,
  ends: z
    .string()
    .regex(new RegExp(`^${ENDING}( ${ENDING})?$`), 'ok, uncaught, syntax-error or limit, or two of them')
    .optional(),
};

const title = text.optional();
const program = { title, ...claims };

export const blockSchemas = {
  Example: z.strictObject(program),
  Predict: z.strictObject({ id: text, ...program }),
  Guess: z.strictObject({ output: z.string() }),
  Explain: z.strictObject({}),
  Order: z.strictObject({ id: text, ...program }),
  Trace: z.strictObject({ title, ...traceClaims }),
  Scenario: z.strictObject({ name: text, ...traceClaims }),
  Sample: z.strictObject({
    runtime: z.enum(['node', 'express', 'react']),
    title,
    exits: z.number().int().default(0),
    prints: claims.prints,
  }),
  Quiz: z.strictObject({ id: text }),
  Option: z.strictObject({ label: text, correct: z.boolean().default(false) }),
  Reflect: z.strictObject({ question: text }),
  Card: z.strictObject({ id: text, question: text, lesson: text.optional() }),
  Exercise: z.strictObject({ slug: text }),
  ErrorExplorer: z.strictObject({}),
  ErrorType: z.strictObject({ name: text, trigger: text, ...program }),
  RetryPlot: z.strictObject({}),
  Diagram: z.strictObject({ caption: text, description: text }),
};

export type BlockName = keyof typeof blockSchemas;
export type BlockAttributes<Name extends BlockName> = z.output<(typeof blockSchemas)[Name]>;

/** Blocks that make sense only directly inside another. */
export const blockParents: Partial<Record<BlockName, BlockName>> = {
  Guess: 'Predict',
  Explain: 'Predict',
  Scenario: 'Trace',
  Option: 'Quiz',
  ErrorType: 'ErrorExplorer',
};

export const isBlockName = (name: string): name is BlockName => Object.hasOwn(blockSchemas, name);
