/** Short explanations for a beginner, shown beside uncaught errors and syntax errors. The first match wins. */
type Rule = [pattern: RegExp, explanation: string];

const RUNTIME: Rule[] = [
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
    /^TypeError: (Failed to fetch|fetch failed)/,
    'No response arrived at all: the connection failed. An error status such as 404 or 500 does not cause this.',
  ],
  [
    /^TypeError: .*Invalid URL/,
    'The text is not a complete address. It needs a scheme such as https://, or a base as the second argument.',
  ],
  [
    /^ReferenceError: (module|exports) is not defined/,
    'That is how CommonJS shares code. Here, write `export` before the declaration instead.',
  ],
  [
    /^ReferenceError: (document|alert|process|require|Buffer|XMLHttpRequest) is not defined/,
    'The sandbox has no $1: it runs JavaScript with no page and no Node around it.',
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

const SYNTAX: Rule[] = [
  [
    /^Unexpected end of input/,
    'The code ends while something is still open. Look for a missing }, ) or ], or a missing closing backtick.',
  ],
  [
    /^missing \) after argument list/,
    'A call was not closed where expected. Look for a missing ), or a missing comma or + between arguments.',
  ],
  [
    /^Invalid or unexpected token/,
    'JavaScript cannot read this character here. Look for a string with no closing quote, or a stray symbol.',
  ],
  [
    /^Identifier '(.*)' has already been declared/,
    '$1 is declared twice in the same scope. Rename one, or drop the second let or const.',
  ],
  [
    /^await is only valid/,
    'await works only inside a function marked async. Add async to the nearest function around it.',
  ],
  [
    /^Missing catch or finally after try/,
    'A try block must be followed straight away by catch, finally or both.',
  ],
  [
    /^Unexpected token '(catch|finally)'/,
    '$1 must come straight after the closing } of a try block. Check the braces above it.',
  ],
  [
    /^Missing initializer in const/,
    'A const must be given its value where it is declared. Use let if the value comes later.',
  ],
  [
    /^Illegal return statement/,
    'return works only inside a function. An extra } above may have closed the function early.',
  ],
  [/^Illegal newline after throw/, 'What is thrown must start on the same line as throw.'],
  [/^Invalid left-hand side/, 'The left of = must be a variable or a property. To compare, use ===.'],
  [
    /^The requested module '(.*)' does not provide an export named '(.*)'/,
    '$1 does not export $2. Check the spelling, and that export stands before its declaration.',
  ],
  [
    /^Unexpected/,
    'JavaScript did not expect this here. The mistake is often just before it: a missing comma, bracket or operator, or a misspelt keyword.',
  ],
];

function explainWith(rules: Rule[], text: string): string | undefined {
  for (const [pattern, explanation] of rules) {
    const match = pattern.exec(text);
    if (match) return explanation.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
  }
  return undefined;
}

/** `heading` is the error's `Name: message`, or undefined if what was thrown is not an Error. */
export function explainUncaught(heading: string | undefined, inPromise: boolean): string {
  const meaning =
    heading === undefined
      ? 'The value is not an Error, so it carries no stack trace. Use new Error(…) instead.'
      : explainWith(RUNTIME, heading.slice(0, 300));
  if (inPromise) {
    const unhandled = 'A promise was rejected and nothing handled it: await it inside try, or add .catch().';
    return meaning ? `${meaning} ${unhandled}` : unhandled;
  }
  return (
    meaning ??
    'No catch took this error, so the rest of this script or callback did not run. The top frame of the stack shows where it was made.'
  );
}

/** `character` is the one at the error's position. */
export function explainSyntax(message: string, character = ''): string {
  if (/[‘’“”„]/.test(character)) {
    return `${character} is a smart quote, probably pasted from a document. JavaScript needs straight quotes: ' or ".`;
  }
  if (/[–—−]/.test(character))
    return `${character} is a typographic dash, probably pasted from a document. Type - instead.`;
  if (/[\u200b\u2060]/.test(character))
    return 'There is an invisible character here, probably pasted in. Retype the line.';
  return (
    explainWith(SYNTAX, message) ??
    'The code breaks a rule of the language, so none of this file ran. Check the marked line and the one before it.'
  );
}
