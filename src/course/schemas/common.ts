import * as z from 'zod';

export const text = z.string().trim().min(1, 'text that is not empty');

/** Exercise slugs, and the names of parts and lessons, all of which end up in addresses. */
export const NAME = /^[\p{Ll}\p{Lo}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_-]*$/u;
export const NAME_RULE = 'lower-case letters, digits and hyphens';

export const name = z.string().regex(NAME, NAME_RULE);

export const runtime = z.enum(['page', 'node']);
