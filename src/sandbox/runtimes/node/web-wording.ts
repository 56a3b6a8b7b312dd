/** The web APIs fail in Chrome's words, and web streams in their library's. These are Node's words for the same. */

const INVALID_STATE = 'ERR_INVALID_STATE';

const WORDINGS: [pattern: RegExp, message: string, code?: string][] = [
  [
    /^Failed to execute.*body stream (already read|is locked)$/,
    'Body is unusable: Body has already been read',
  ],
  [/^Failed to execute.*Response body is already used$/, 'Response.clone: Body has already been consumed.'],
  [
    /^Failed to construct.*The status provided .*/,
    'init["status"] must be in the range of 200 to 599, inclusive.',
  ],
  [
    /^Failed to execute 'decode'.*/,
    'The encoded data was not valid for encoding utf-8',
    'ERR_ENCODING_INVALID_ENCODED_DATA',
  ],
  [/^Failed to .*Headers are immutable$/, 'immutable'],
  [/^Failed to execute 'json' on '\w+': Unexpected end of input$/, 'Unexpected end of JSON input'],
  [/^Failed to (?:construct '\w+'|execute '\w+' on '\w+'): (.*)$/s, '$1'],
  [
    /^This stream has already been locked for exclusive reading.*/,
    'Invalid state: ReadableStream is locked',
    INVALID_STATE,
  ],
  [
    /^Cannot \w+ a stream that already has a reader$/,
    'Invalid state: ReadableStream is locked',
    INVALID_STATE,
  ],
  [
    /^This stream has already been locked for exclusive writing.*/,
    'Invalid state: WritableStream is locked',
    INVALID_STATE,
  ],
  [
    /^The stream is not in a state that permits .*/,
    'Invalid state: Controller is already closed',
    INVALID_STATE,
  ],
];

/** For an error that the sandbox's own code has just made. */
export function rewordWebError(error: Error): void {
  const { message } = error;
  const [pattern, wording = '', code] = WORDINGS.find(([each]) => each.test(message)) ?? [];
  if (pattern) Object.assign(error, { message: message.replace(pattern, wording) }, code && { code });
}
