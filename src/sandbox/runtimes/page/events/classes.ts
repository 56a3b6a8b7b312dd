/** The kinds of event that a page adds. Each member reads the constructor's second argument, or has a default. */
import { kernel } from '../../../guest/extension.ts';
import { words } from '../binding/define.ts';

type EventClass = new (type: string, init?: object) => Event;

const { eventStates, exposeInterfaces, views } = kernel.platform;

export const stateOf = (event: object): NonNullable<ReturnType<typeof eventStates.get>> => {
  const state = eventStates.get(event);
  if (!state) throw new TypeError('Illegal invocation');
  return state;
};

const all = (names: string, value: unknown): object =>
  Object.fromEntries(words(names).map((name) => [name, value]));
const MODIFIERS = all('ctrlKey shiftKey altKey metaKey', false);

const KINDS: Record<string, [parent: string, defaults: object]> = {
  UIEvent: ['Event', { view: null, detail: 0, which: 0 }],
  FocusEvent: ['UIEvent', { relatedTarget: null }],
  MouseEvent: [
    'UIEvent',
    {
      ...MODIFIERS,
      ...all('screenX screenY clientX clientY button buttons movementX movementY', 0),
      relatedTarget: null,
    },
  ],
  PointerEvent: [
    'MouseEvent',
    { ...all('pointerId pressure tiltX tiltY', 0), width: 1, height: 1, pointerType: '', isPrimary: false },
  ],
  WheelEvent: ['MouseEvent', all('deltaX deltaY deltaZ deltaMode', 0)],
  DragEvent: ['MouseEvent', { dataTransfer: null }],
  KeyboardEvent: [
    'UIEvent',
    {
      ...MODIFIERS,
      ...all('key code', ''),
      ...all('location keyCode charCode', 0),
      ...all('repeat isComposing', false),
    },
  ],
  InputEvent: ['UIEvent', { data: null, inputType: '', isComposing: false, dataTransfer: null }],
  CompositionEvent: ['UIEvent', { data: '' }],
  TouchEvent: [
    'UIEvent',
    { ...MODIFIERS, ...all('touches targetTouches changedTouches', Object.freeze([])) },
  ],
  ClipboardEvent: ['Event', { clipboardData: null }],
  SubmitEvent: ['Event', { submitter: null }],
  FormDataEvent: ['Event', { formData: null }],
  ToggleEvent: ['Event', all('oldState newState', '')],
  AnimationEvent: ['Event', { animationName: '', elapsedTime: 0, pseudoElement: '' }],
  TransitionEvent: ['Event', { propertyName: '', elapsedTime: 0, pseudoElement: '' }],
  ProgressEvent: ['Event', { lengthComputable: false, loaded: 0, total: 0 }],
  MessageEvent: [
    'Event',
    { data: null, origin: '', lastEventId: '', source: null, ports: Object.freeze([]) },
  ],
  HashChangeEvent: ['Event', all('oldURL newURL', '')],
  PopStateEvent: ['Event', { state: null }],
  PageTransitionEvent: ['Event', { persisted: false }],
  StorageEvent: ['Event', { ...all('key oldValue newValue storageArea', null), url: '' }],
};

export const eventClasses: Record<string, EventClass> = { Event, CustomEvent, ErrorEvent };

function defineField(prototype: object, key: string, fallback: unknown, source = key): void {
  const convert = { number: Number, boolean: Boolean, string: String }[typeof fallback as string];
  Object.defineProperty(prototype, key, {
    get(this: object): unknown {
      const value = stateOf(this).init[source] ?? fallback;
      return convert ? convert(value) : value;
    },
    enumerable: true,
    configurable: true,
  });
}

for (const [name, [parent, defaults]] of Object.entries(KINDS)) {
  const kind = (eventClasses[name] = class extends (eventClasses[parent] as EventClass) {});
  for (const [key, fallback] of Object.entries(defaults)) defineField(kind.prototype, key, fallback);
  exposeInterfaces({ [name]: kind });
}

for (const [x, y] of [
  ['x', 'y'],
  ['pageX', 'pageY'],
  ['offsetX', 'offsetY'],
] as const) {
  defineField(MouseEvent.prototype, x, 0, 'clientX');
  defineField(MouseEvent.prototype, y, 0, 'clientY');
}

function getModifierState(this: object, key: string): boolean {
  const { init } = stateOf(this);
  return Boolean(init[`${key === 'Control' ? 'ctrl' : `${key}`.toLowerCase()}Key`] ?? init[`modifier${key}`]);
}

function initEvent(this: object, type: string, bubbles = false, cancelable = false, detail?: unknown): void {
  const state = stateOf(this);
  Object.assign(state, {
    type: `${type}`,
    init: { ...state.init, bubbles, cancelable, detail },
    isCancelled: false,
    isBlank: false,
  });
}

Object.defineProperty(MouseEvent.prototype, 'which', {
  get(this: MouseEvent): number {
    return this.button + 1;
  },
  configurable: true,
});
Object.assign(MouseEvent.prototype, { getModifierState, initMouseEvent: initEvent });
Object.assign(KeyboardEvent.prototype, { getModifierState });
Object.assign(CustomEvent.prototype, { initCustomEvent: initEvent });
for (const owner of [Event, Event.prototype])
  Object.assign(owner, { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 });

const legacyMembers: ThisType<Event> & object = {
  initEvent,
  get srcElement(): unknown {
    return this.target;
  },
  get cancelBubble(): boolean {
    const { isContained, isStopped } = stateOf(this);
    return Boolean(isContained) || isStopped;
  },
  set cancelBubble(value: boolean) {
    if (value) stateOf(this).isContained = true;
  },
  get returnValue(): boolean {
    return !stateOf(this).isCancelled;
  },
  set returnValue(value: boolean) {
    if (!value) this.preventDefault();
  },
};
Object.defineProperties(Event.prototype, Object.getOwnPropertyDescriptors(legacyMembers));

for (const [name, kind] of Object.entries(eventClasses)) {
  if (name === 'ErrorEvent' || name === 'CustomEvent') continue;
  views.set(kind.prototype, (event: object) => {
    const { type, target, init } = stateOf(event);
    return { type, target, ...(name === 'KeyboardEvent' && { key: init.key }) };
  });
}
