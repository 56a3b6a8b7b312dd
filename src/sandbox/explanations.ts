/** Short explanations for a beginner, shown beside uncaught errors. */
import { explainWith, type Rule } from './explanation-rules.ts';
import { explainFence } from './slips/markdown-fence.ts';
import { explainMisplacedKeyword } from './slips/misplaced-keyword.ts';
import { explainTypeArgument } from './slips/other-language.ts';
import { likelySpelling } from './slips/spelling.ts';
import type { Files, NetworkStage, Runtime, SourcePosition } from './types.ts';

/** Matches the error for a missing global, whether it was named alone or read from `window`. */
const missing = (names: string): RegExp =>
  new RegExp(`^(?:ReferenceError: |TypeError: (?:window|self|globalThis)\\.)(${names}) is not `);

const choose = (runtime: Runtime): string =>
  `Choose the ${runtime} runtime in the playground, or pass --runtime ${runtime} to a command. A lesson's block or an exercise has the runtime that its author chose.`;

const RUNTIME: Rule[] = [
  [
    missing('prompt|confirm'),
    'The sandbox has no dialogs, so $1 cannot ask anything. Put the answer in a variable, or pass it as an argument.',
  ],
  [missing('alert|print'), 'The sandbox has no dialogs, so there is no $1. Use console.log instead.'],
  [missing('axios'), 'The sandbox has no $1. Use fetch instead.'],
  [missing('XMLHttpRequest'), 'Only the page runtime has $1. Use fetch instead.'],
  [
    missing('requestAnimationFrame|requestIdleCallback'),
    'Only the page runtime has $1. Use setTimeout instead.',
  ],
  [missing('setImmediate'), 'Only the node runtime has $1. Use setTimeout instead.'],
  [
    missing(
      'document|history|customElements|getComputedStyle|Element|HTML\\w*Element|MutationObserver|MessageChannel|FileReader|DOMParser',
    ),
    `$1 belongs to a web page, and this program has none. ${choose('page')}`,
  ],
  [missing('window'), 'Node has no window. Use globalThis, or listen for errors on process.'],
  [
    /^ReferenceError: (require|module|exports|__dirname|__filename) is not defined in ES module/,
    'This file is an ES module, because it has import, export or a top-level await, and a module has no $1. Use import, export or import.meta instead.',
  ],
  [
    missing('require'),
    `require belongs to Node. Use import instead, or run this as a Node script. ${choose('node')}`,
  ],
  [
    missing('process|Buffer|global|__dirname|__filename'),
    `$1 belongs to Node, and this program does not run there. ${choose('node')}`,
  ],
  [missing('indexedDB|caches'), 'The sandbox has no $1. Use localStorage instead.'],
  [
    missing('Worker|WebSocket|EventSource|BroadcastChannel|WebAssembly|Temporal'),
    'The sandbox has no $1. Pass in a small object that stands in for it, or run this code in a browser.',
  ],
  [
    missing('await'),
    '`await` works only inside an async function. Add `async` to the nearest function around it.',
  ],
  [
    missing('yield'),
    '`yield` works only inside a generator function. Write `function*` for the nearest function around it.',
  ],
  [
    /^TypeError: "" is not a function/,
    'The code calls an empty string. If it was pasted with a Markdown fence (three backticks), remove the fence.',
  ],
  [
    /^TypeError: Cannot read properties of (undefined|null) \(reading '(\d+)'\)/,
    'The code asks for item $2 of something that is $1, not a list. Check where that value comes from: a search that found nothing, or data that has not arrived.',
  ],
  [
    /^TypeError: Cannot read properties of (undefined|null) \(reading '(.*)'\)/,
    'The value before ".$2" is $1, and $1 has no properties. Check where that value comes from: a misspelt name, a function that returns nothing, or data that has not arrived.',
  ],
  [
    /^TypeError: Cannot set properties of (undefined|null) \(setting '(.*)'\)/,
    'The value before ".$2" is $1, so there is no object to store the property on. Create the object first.',
  ],
  [
    /^TypeError: (.*) is not a function or its return value is not/,
    'Either $1 is not a function, or what it returned cannot be looped over. Log its result; a promise needs await first.',
  ],
  [
    /^TypeError: (.*) is not a function/,
    'The code calls $1, but that value is not a function. Check the spelling, and log the value to see what it really is.',
  ],
  [
    /^TypeError: (.*) is not a constructor/,
    '$1 cannot be used with new. Only classes and ordinary functions can; arrow functions and methods cannot.',
  ],
  [
    /^TypeError: .*is not (async )?iterable/,
    'for…of, spread and array destructuring need a list-like value, such as an array. For a plain object use Object.entries; a promise needs await first.',
  ],
  [
    /^TypeError: Cannot destructure .* as it is (undefined|null)/,
    'The value being unpacked with { } is $1. Check that it is passed or returned, or give it a default such as = {}.',
  ],
  [
    /^TypeError: Assignment to constant variable/,
    'A name declared with const cannot be given a new value. Declare it with let if it has to change.',
  ],
  [
    /^TypeError: Cannot (assign to read only|add property|delete property|set property|redefine)/,
    'This object or property is frozen or read-only. Change a copy instead.',
  ],
  [/^TypeError: Class constructor (.*) cannot be invoked/, 'A class needs new in front of it: new $1(…).'],
  [
    /^TypeError: Converting circular structure/,
    'The value contains itself, and JSON cannot describe a loop. Leave out the property that points back.',
  ],
  [
    /^TypeError: .*BigInt/,
    'BigInts and ordinary numbers do not mix by themselves. Convert one side with BigInt(), Number() or String().',
  ],
  [/^Error: ENOENT: .*?'(.*?)'/, 'Nothing exists at $1. Each run starts with an empty disk.'],
  [/^Error: Cannot set headers after/, 'This request was already answered. Return after sending a response.'],
  [
    /^TypeError: fetch failed/,
    'No response arrived at all: the connection failed. An error status such as 404 or 500 does not cause this.',
  ],
  [
    /^TypeError: Failed to fetch/,
    'The connection failed, before the response or during its body. An error status such as 404 or 500 does not cause this.',
  ],
  [
    /^TypeError: .*Invalid URL/,
    'The text is not a complete URL. It needs a scheme such as https://, or a base as the second argument.',
  ],
  [
    /^ReferenceError: (module|exports) is not defined/,
    'That is how CommonJS shares code. Here, write `export` before the declaration instead.',
  ],
  [
    /^ReferenceError: (.*) is not defined/,
    'Nothing called $1 is declared where this line can see it. Check the spelling, and whether it was declared inside another block.',
  ],
  [
    /^ReferenceError: Cannot access '(.*)' before initialization/,
    '$1 is used before the line that declares it has run. Move the declaration up.',
  ],
  [
    /^ReferenceError: Must call super/,
    'A class that extends another must call super(…) before its constructor uses this.',
  ],
  [
    /^RangeError: Maximum call stack size exceeded/,
    'A function kept calling itself until there was no room for another call. Check that the recursion has a case that ends it, and that each call gets closer to it.',
  ],
  [
    /^RangeError: Invalid time value/,
    'This Date was made from something that is not a date. Check the text or number it was given.',
  ],
  [
    /^SyntaxError: Unexpected token '<'.*JSON/,
    'The text starts like HTML, not JSON. Servers often send an error page: check the status before parsing.',
  ],
  [
    /^SyntaxError: .*JSON/,
    'The text being parsed is not valid JSON. Log it: it may be empty or cut short, or use single quotes or a trailing comma.',
  ],
  [
    /^URIError/,
    'The text has a % that does not start a valid escape, or half of a character. Check where it was cut or encoded.',
  ],
  [
    /^AbortError/,
    'The operation was cancelled through its AbortSignal. If that was intended, catch this error and do nothing more.',
  ],
  [
    /^TimeoutError/,
    'The operation took longer than it was allowed. Catch this error and decide whether to try again.',
  ],
  [
    /^QuotaExceededError/,
    'The storage is full. Catch this error, then remove something or go on without saving.',
  ],
  [/^DataCloneError/, 'Functions, symbols and promises cannot be cloned. Leave them out of the value.'],
  [/^AggregateError/, 'Several things failed. Each failure is in the errors property.'],
  [
    /^SuppressedError/,
    'Cleanup threw while another error was on its way out. The later one is in error, the earlier one in suppressed.',
  ],
];

const NETWORK: Record<NetworkStage, string> = {
  connection:
    'No response arrived at all: the connection failed. An error status such as 404 or 500 does not cause this.',
  body: 'The response arrived, but its body broke off. Reading a body, as json() or text() does, gives a promise of its own, which can fail after fetch has succeeded.',
};

/** What else is known about an error. Each part can make its explanation more exact. */
export interface ErrorContext {
  files?: Files;
  position?: SourcePosition;
  networkStage?: NetworkStage;
}

/** Slips that happen to be valid JavaScript, and so fail only when they run. */
function explainFromSource(heading: string, source: string, line: number): string | undefined {
  const name = /^ReferenceError: (\w+) is not defined/.exec(heading)?.[1];
  if (name === 'await' || name === 'yield') return explainMisplacedKeyword(source, line);
  if (name) return explainTypeArgument(name, source.split('\n')[line - 1] ?? '') ?? explainFence(source);
  return heading.endsWith('not a function') ? explainFence(source) : undefined;
}

function explainError(heading: string, { files, position, networkStage }: ErrorContext): string | undefined {
  if (networkStage) return NETWORK[networkStage];
  const source = (position && files?.[position.file]) ?? '';
  const slip = position && explainFromSource(heading, source, position.line);
  if (slip) return slip;
  const meaning = explainWith(RUNTIME, heading);
  const meant = meaning?.includes('Check the spelling') && likelySpelling(heading, source);
  return meant ? `${meaning} Did you mean \`${meant}\`?` : meaning;
}

/** `heading` is the error's `Name: message`, or undefined if what was thrown is not an Error. */
export function explainUncaught(
  heading: string | undefined,
  inPromise: boolean,
  context: ErrorContext = {},
): string {
  const meaning =
    heading === undefined
      ? 'The value is not an Error, so it carries no stack trace. Use new Error(…) instead.'
      : explainError(heading.slice(0, 300), context);
  if (inPromise) {
    const unhandled = 'A promise was rejected and nothing handled it: await it inside try, or add .catch().';
    return meaning ? `${meaning} ${unhandled}` : unhandled;
  }
  return (
    meaning ??
    'No catch took this error, so the rest of this script or callback did not run. The top frame of the stack shows where it was made.'
  );
}
