import * as z from 'zod';

const reply = z.strictObject({
  status: z
    .number()
    .int()
    .min(200, 'a status from 200 to 599')
    .max(599, 'a status from 200 to 599')
    .optional(),
  headers: z.record(z.string(), z.string()).optional(),
  json: z.unknown().optional(),
  text: z.string().optional(),
  delay: z.number().min(0, '0 or more').optional(),
  fail: z.enum(['drop', 'hang', 'body', 'stall']).optional(),
});

const replies = z.union(
  [reply, z.array(reply).min(1, 'a list of at least one reply')],
  'a reply, or a list of replies, with only status, headers, json, text, delay and fail',
);

export const network = z.record(z.string(), replies);
