/** The backings of nodes: plain state, with no behaviour but links. */
import { Backing } from '../binding/backing.ts';

export const HTML = 'http://www.w3.org/1999/xhtml';
export const SVG = 'http://www.w3.org/2000/svg';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;

export class TreeNode extends Backing {
  readonly type: number;
  /** Its `nodeName`. */
  readonly name: string;
  document: DocumentNode;
  parent: TreeNode | null = null;
  first: TreeNode | null = null;
  last: TreeNode | null = null;
  next: TreeNode | null = null;
  previous: TreeNode | null = null;
  isConnected = false;
  /** Of a shadow root. */
  declare host?: ElementNode;
  /** Of an element. */
  declare shadow?: ShadowNode;
  declare parts?: Record<string, unknown>;

  constructor(interfaceName: string, type: number, name: string, document: DocumentNode | undefined) {
    super(interfaceName);
    this.type = type;
    this.name = name;
    this.document = document ?? (this as unknown as DocumentNode);
  }

  /** An object that is the same each time it is asked for, such as `classList`. */
  part<T>(key: string, make: () => T): T {
    return ((this.parts ??= {})[key] ??= make()) as T;
  }
}

/** Text or a comment. */
export class DataNode extends TreeNode {
  data: string;

  constructor(document: DocumentNode, data: string, type: typeof TEXT | typeof COMMENT = TEXT) {
    super(type === TEXT ? 'Text' : 'Comment', type, type === TEXT ? '#text' : '#comment', document);
    this.data = data;
  }
}

export class FragmentNode extends TreeNode {
  constructor(document: DocumentNode, interfaceName = 'DocumentFragment') {
    super(interfaceName, FRAGMENT, '#document-fragment', document);
  }
}

export class ShadowNode extends FragmentNode {
  readonly mode: string;

  constructor(host: ElementNode, mode: string) {
    super(host.document, 'ShadowRoot');
    this.host = host;
    this.mode = mode;
    this.isConnected = host.isConnected;
  }
}

export class DocumentNode extends TreeNode {
  readyState = 'complete';
  focused: ElementNode | null = null;
  /** The dialogs that are open as modal ones. All outside the last is inert. */
  modals: ElementNode[] = [];

  constructor() {
    super('HTMLDocument', DOCUMENT, '#document', undefined);
    this.isConnected = true;
  }
}

export class ElementNode extends TreeNode {
  readonly localName: string;
  readonly namespace: string | null;
  /** The local name of an HTML element; empty for any other. */
  readonly tag: string;
  readonly attributes = new Map<string, string>();
  /** Of a template. */
  declare content?: FragmentNode;
  /** A control's value, once it no longer follows the markup. */
  declare value?: string;
  /** The same for whether a box is checked or an option selected. */
  declare checked?: boolean;
  declare isIndeterminate?: boolean;
  /** The value was typed, not set by a program. Only then do `minlength` and `maxlength` apply. */
  declare isEdited?: boolean;
  /** What was typed is not a value of the input's type. */
  declare hasBadInput?: boolean;
  /** The user has changed it, or tried to submit its form. */
  declare isTouched?: boolean;
  /** A select that a program has left with no option selected. */
  declare isCleared?: boolean;
  declare customError?: string;
  /** What an output showed before its value was set. */
  declare defaultText?: string;
  declare selection?: { start: number; end: number; direction: string };
  declare files?: Backing;
  declare isModal?: boolean;
  declare isPoppedOver?: boolean;
  /** Its class has been defined and its constructor has run. */
  declare isCustom?: boolean;
  declare isFormAssociated?: boolean;
  /** Chromium writes a new `style` attribute only when it is read, so attributes that are set until then come before it. */
  declare isStyleUnwritten?: boolean;

  constructor(interfaceName: string, document: DocumentNode, name: string, namespace: string | null) {
    super(interfaceName, ELEMENT, namespace === HTML ? name.toUpperCase() : name, document);
    this.localName = namespace === HTML ? name : name.slice(name.indexOf(':') + 1);
    this.namespace = namespace;
    this.tag = namespace === HTML ? name : '';
  }

  get(attribute: string): string | undefined {
    return this.attributes.get(attribute);
  }

  has(attribute: string): boolean {
    return this.attributes.has(attribute);
  }
}

export const isElement = (node: TreeNode | null | undefined): node is ElementNode => node?.type === ELEMENT;
export const isData = (node: TreeNode): node is DataNode => node.type === TEXT || node.type === COMMENT;
export const tagOf = (node: TreeNode | null | undefined): string => (isElement(node) ? node.tag : '');
