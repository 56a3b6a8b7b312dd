import { harmlessGetters } from '../bridge.ts';
import { captureStack, dropStack } from '../errors/stack.ts';
import type { CallSite } from '../errors/frames.ts';

const LEGACY_CODES: Record<string, [code: number, constant: string]> = {
  IndexSizeError: [1, 'INDEX_SIZE_ERR'],
  HierarchyRequestError: [3, 'HIERARCHY_REQUEST_ERR'],
  WrongDocumentError: [4, 'WRONG_DOCUMENT_ERR'],
  InvalidCharacterError: [5, 'INVALID_CHARACTER_ERR'],
  NoModificationAllowedError: [7, 'NO_MODIFICATION_ALLOWED_ERR'],
  NotFoundError: [8, 'NOT_FOUND_ERR'],
  NotSupportedError: [9, 'NOT_SUPPORTED_ERR'],
  InUseAttributeError: [10, 'INUSE_ATTRIBUTE_ERR'],
  InvalidStateError: [11, 'INVALID_STATE_ERR'],
  SyntaxError: [12, 'SYNTAX_ERR'],
  InvalidModificationError: [13, 'INVALID_MODIFICATION_ERR'],
  NamespaceError: [14, 'NAMESPACE_ERR'],
  InvalidAccessError: [15, 'INVALID_ACCESS_ERR'],
  TypeMismatchError: [17, 'TYPE_MISMATCH_ERR'],
  SecurityError: [18, 'SECURITY_ERR'],
  NetworkError: [19, 'NETWORK_ERR'],
  AbortError: [20, 'ABORT_ERR'],
  URLMismatchError: [21, 'URL_MISMATCH_ERR'],
  QuotaExceededError: [22, 'QUOTA_EXCEEDED_ERR'],
  TimeoutError: [23, 'TIMEOUT_ERR'],
  InvalidNodeTypeError: [24, 'INVALID_NODE_TYPE_ERR'],
  DataCloneError: [25, 'DATA_CLONE_ERR'],
};

export class DOMException extends Error {
  readonly #message: string;
  readonly #name: string;

  constructor(message: unknown = '', name: unknown = 'Error') {
    super();
    // In Chrome, only those that the browser throws have a stack.
    dropStack(this);
    this.#message = `${message}`;
    this.#name = `${name}`;
  }

  get code(): number {
    return Object.hasOwn(LEGACY_CODES, this.#name) ? (LEGACY_CODES[this.#name]?.[0] ?? 0) : 0;
  }

  override get name(): string {
    return this.#name;
  }

  override get message(): string {
    return this.#message;
  }
}

export class QuotaExceededError extends DOMException {
  readonly #amounts: { quota?: number; requested?: number };

  constructor(message: unknown = '', amounts: { quota?: number; requested?: number } = {}) {
    super(message, 'QuotaExceededError');
    this.#amounts = amounts;
  }

  get quota(): number | null {
    return this.#amounts.quota ?? null;
  }

  get requested(): number | null {
    return this.#amounts.requested ?? null;
  }
}

for (const key of ['name', 'message', 'code'])
  harmlessGetters.add(Object.getOwnPropertyDescriptor(DOMException.prototype, key)?.get as object);
for (const [value, constant] of Object.values(LEGACY_CODES)) {
  for (const owner of [DOMException, DOMException.prototype])
    Object.defineProperty(owner, constant, { value, enumerable: true });
}

/** A DOMException as the browser itself would throw it. */
export const browserException = (message: string, name: string, callSites?: CallSite[]): DOMException =>
  captureStack(new DOMException(message, name), callSites);
