/** V8's wording for failures inside built-in functions. */
import { bridge, isObject, peek } from '../bridge.ts';
import { brief, isIterable, typed, valueNotIterable } from './describe.ts';
import { applyRules, type Rule } from './operation-messages.ts';
import type { Scene, Wording } from './scene.ts';

const fullName = ({ builtin = '' }: Scene): string => builtin.replace('.', '.prototype.');
const first = ({ args }: Scene): string => brief(args[0]);

/** The object that a built-in writes to. */
const target = ({ builtin, subject, args }: Scene): unknown =>
  builtin?.startsWith('Object.') ? args[0] : subject;

const REGEXP_FAULTS: [RegExp, string][] = [
  [/^expecting '\)'$/, 'Unterminated group'],
  [/^nothing to repeat$/, 'Nothing to repeat'],
  [/^extraneous characters at the end$/, "Unmatched ')'"],
  [/^invalid class range$/, 'Range out of order in character class'],
  [/^invalid repetition count$/, 'numbers out of order in {} quantifier'],
  [/^invalid group$/, 'Invalid group'],
  [/^invalid group name$/, 'Invalid capture group name'],
  [/^duplicate group name$/, 'Duplicate capture group name'],
  [/^invalid escape sequence in regular expression$/, 'Invalid escape'],
  [/^unknown unicode/, 'Invalid property name'],
];

function invalidRegExp({ builtin, args: [pattern, flags] }: Scene, native: string): string | undefined {
  if (typeof pattern !== 'string') return undefined;
  const atEnd = /(^|[^\\])(\\\\)*\\$/.test(pattern) ? '\\ at end of pattern' : 'Unterminated character class';
  const fault = REGEXP_FAULTS.find(([wording]) => wording.test(native))?.[1] ?? atEnd;
  return `Invalid regular expression: /${pattern}/${builtin === 'RegExp' ? brief(flags ?? '') : ''}: ${fault}`;
}

function notAFunction(scene: Scene): string | undefined {
  const { builtin = '', args, point } = scene;
  if (!point) return undefined;
  if (builtin === 'Promise') return `Promise resolver ${first(scene)} is not a function`;
  if (/\.(sort|toSorted)$/.test(builtin))
    return `The comparison function must be either a function or undefined: ${first(scene)}`;
  const callback = /^(Array\.from|Object\.groupBy|Map\.groupBy|\w*DisposableStack\.adopt)$/.test(builtin)
    ? args[1]
    : args[0];
  if (builtin.startsWith('Function.')) return `${point.text} is not a function`;
  return `${builtin.startsWith('Array.') ? typed(callback) : brief(callback)} is not a function`;
}

function notIterable(scene: Scene): string | undefined {
  const [value] = scene.args;
  if (!scene.point || isIterable(value)) return undefined;
  if (scene.builtin?.endsWith('.groupBy') && !value) return `${scene.builtin} called on null or undefined`;
  return scene.builtin === 'Object.fromEntries' && (value ?? undefined) === undefined
    ? 'undefined is not iterable'
    : valueNotIterable(value);
}

function notAnObject(scene: Scene): string | undefined {
  const { builtin = '', args } = scene;
  if (/^(Map|WeakMap|Object\.fromEntries)$/.test(builtin) && Array.isArray(args[0])) {
    return `Iterator value ${brief(args[0].find((entry) => !isObject(entry)))} is not an entry object`;
  }
  if (builtin === 'Proxy') return 'Cannot create proxy with a non-object as target or handler';
  if (builtin.endsWith('DisposableStack.use')) return 'An object is expected with `using` declarations';
  if (/^Promise\.(resolve|reject)$/.test(builtin)) return 'PromiseResolve called on non-object';
  if (builtin === 'Object.setPrototypeOf')
    return `Object prototype may only be an Object or null: ${brief(args[1])}`;
  if (/\.apply$/.test(builtin)) return 'CreateListFromArrayLike called on non-object';
  return /^(Object|Reflect|Promise)\./.test(builtin) ? `${builtin} called on non-object` : undefined;
}

function notExtensible(scene: Scene): string {
  const { builtin, args } = scene;
  const object = target(scene);
  if (builtin === 'Object.setPrototypeOf') return `${brief(object)} is not extensible`;
  if (builtin === 'Object.defineProperty')
    return `Cannot define property ${brief(args[1])}, object is not extensible`;
  const added =
    builtin === 'Object.assign'
      ? args
          .slice(1)
          .flatMap((source) => Object.keys(Object(source)))
          .find((key) => !Object.hasOwn(Object(object), key))
      : peek(object, 'length');
  return `Cannot add property ${brief(added)}, object is not extensible`;
}

function bigIntConversion(scene: Scene): Wording {
  const [value] = scene.args;
  if (typeof value === 'number')
    return [RangeError, `The number ${value} cannot be converted to a BigInt because it is not an integer`];
  return [
    typeof value === 'string' || isObject(value) ? SyntaxError : TypeError,
    `Cannot convert ${brief(value).replace(/^#<.*>$/, '[object Object]')} to a BigInt`,
  ];
}

const incompatible = (scene: Scene): string =>
  `Method ${fullName(scene)} called on incompatible receiver ${brief(scene.subject)}`;

/** By the name of the built-in, then by the engine's message. */
const RULES: [builtin: RegExp, rules: Rule[]][] = [
  [/^BigInt$/, [[/^(?:cannot convert|invalid bigint)/i, bigIntConversion]]],
  [/^(de|en)codeURI/, [[/^(?!cannot convert|toPrimitive)/, 'URI malformed']]],
  [
    /^(RegExp|String\.(match|matchAll|search)|\[Symbol\.\w+\])$/,
    [
      [
        /^invalid regular expression flags$/,
        ({ args }) => `Invalid flags supplied to RegExp constructor '${brief(args[1])}'`,
      ],
      [
        /^((?:expecting|nothing to|extraneous|invalid|duplicate|unknown|unexpected end|syntax error|back ref).*)/,
        invalidRegExp,
      ],
    ],
  ],
  [
    /^Number\./,
    [
      [
        /^(?:invalid number of digits|.* out of range)$/,
        ({ builtin = '' }) =>
          builtin.endsWith('toPrecision')
            ? 'toPrecision() argument must be between 1 and 100'
            : builtin.endsWith('toFixed')
              ? 'toFixed() digits argument must be between 0 and 100'
              : 'toExponential() argument must be between 0 and 100',
      ],
    ],
  ],
  [
    /^Array\./,
    [
      [/^empty array$/, 'Reduce of empty array with no initial value'],
      [/^invalid array index/, (scene) => `Invalid index : ${first(scene)}`],
      [
        /^could not delete property$/,
        ({ subject }) =>
          `Cannot delete property '${Number(peek(subject, 'length')) - 1}' of ${brief(subject)}`,
      ],
      [
        /^Cannot convert undefined or null to object$/,
        (scene) =>
          /^Array\.(map|filter|forEach|reduce|find|some|every|indexOf|concat)$/.test(scene.builtin ?? '')
            ? `${fullName(scene)} called on null or undefined`
            : undefined,
      ],
      [
        /^'length' is read-only$/,
        (scene) =>
          /push|unshift/.test(scene.builtin ?? '') && !Object.isExtensible(scene.subject)
            ? notExtensible(scene)
            : "Cannot assign to read only property 'length' of object '[object Array]'",
      ],
    ],
  ],
  [
    /^String\./,
    [
      [
        /^invalid repeat count$/,
        (scene) =>
          Number(scene.args[0]) >= 0 && Number.isFinite(scene.args[0])
            ? 'Invalid string length'
            : `Invalid count value: ${first(scene)}`,
      ],
      [/^invalid code point$/, (scene) => `Invalid code point ${first(scene)}`],
      [/^bad normalization form$/, 'The normalization form should be one of NFC, NFD, NFKC, NFKD.'],
      [
        /^regexp must have the 'g' flag$/,
        (scene) => `${fullName(scene)} called with a non-global RegExp argument`,
      ],
      [
        /^regexp not supported$/,
        (scene) => `First argument to ${fullName(scene)} must not be a regular expression`,
      ],
      [/^null or undefined are forbidden$/, (scene) => `${fullName(scene)} called on null or undefined`],
    ],
  ],
  [
    /DisposableStack\./,
    [
      [
        /has been disposed$/,
        (scene) => `Cannot call ${fullName(scene)} on an already-disposed DisposableStack`,
      ],
    ],
  ],
  [
    /^(\w+\d+\w*Array)$/,
    [
      [
        /^invalid (?:array index|length|array buffer length)/,
        (scene) => `Invalid typed array length: ${first(scene)}`,
      ],
    ],
  ],
  [/^ArrayBuffer$/, [[/^invalid array (?:index|buffer length)/, 'Invalid array buffer length']]],
  [/^DataView\./, [[/^out of bound$/, 'Offset is outside the bounds of the DataView']]],
  [/^set$/, [[/^invalid array length$|^out of bound$/, 'offset is out of bounds']]],
  [/^WeakRef$/, [[/^invalid target$/, 'WeakRef: invalid target']]],
  [
    /./,
    [
      [/^not a function$/, notAFunction],
      [/^value is not iterable$|^cannot read property 'Symbol\.iterator'/, notIterable],
      [/^not an? object$/, notAnObject],
      [/^object is not extensible$/, notExtensible],
      [
        /^'(.*)' is read-only$/s,
        (scene, key) => `Cannot assign to read only property '${key}' of object '${brief(target(scene))}'`,
      ],
      [/^property is not configurable$/, ({ args }) => `Cannot redefine property: ${brief(args[1])}`],
      [
        /^Property description must be an object$/,
        ({ args }) => `Property description must be an object: ${brief(args[2])}`,
      ],
      [
        /^([GS])etter must be a function$/,
        ({ args }, letter) =>
          `${letter}etter must be a function: ${brief(peek(args[2], letter === 'G' ? 'get' : 'set'))}`,
      ],
      [
        /^object prototype may only be an Object or null$/,
        (scene) => `Object prototype may only be an Object or null: ${first(scene)}`,
      ],
      [/^(Invalid property descriptor\. .*)/, ({ args }, start) => `${start}, ${brief(args[2])}`],
      [/^circular prototype chain$/, 'Cyclic __proto__ value'],
      [
        /^(?:must be called with new|constructor requires 'new')$/i,
        ({ builtin }) =>
          builtin === 'Promise'
            ? "Promise constructor cannot be invoked without 'new'"
            : `Constructor ${builtin} requires 'new'`,
      ],
      [/^Date value is NaN$/, 'Invalid time value'],
      [/^not a Date object$/, 'this is not a Date object.'],
      [/^\w+ object expected$/, incompatible],
      [/^invalid value used as WeakMap key$/, 'Invalid value used as weak map key'],
      [/^invalid value used as WeakSet key$/, 'Invalid value used in weak set'],
      [/^BigInt are forbidden in JSON\.stringify$/, 'Do not know how to serialize a BigInt'],
    ],
  ],
];

export function builtinMessage(message: string, scene: Scene): Wording | undefined {
  for (const [builtin, rules] of RULES) {
    const wording = builtin.test(scene.builtin ?? '') ? applyRules(rules, message, scene) : undefined;
    if (wording !== undefined) return wording;
  }
  return undefined;
}

/** For source text given to `eval` or `Function`. */
export function evalSyntaxMessage({ point, args }: Scene): string | undefined {
  const source = args.at(-1);
  if (typeof source !== 'string' || !point) return undefined;
  if (/\beval\)?$/.test(point.text)) return bridge.callHost('syntaxMessage', source) as string | undefined;
  const wrapped = `(function anonymous(${args.slice(0, -1).join()}\n) {\n${source}\n})`;
  return /\bFunction$/.test(point.text)
    ? (bridge.callHost('syntaxMessage', wrapped) as string | undefined)
    : undefined;
}
