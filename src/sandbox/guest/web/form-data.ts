import { views } from '../console/inspect.ts';
import { Blob, Body, encoders, extractBody } from './body.ts';
import { failedToConstruct, failedToExecute, requireArguments } from './idl.ts';
import { URLSearchParams } from './url.ts';

type Entry = [name: string, value: string | File];
type Field = [name: unknown, value: unknown, fileName?: unknown];

const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW2';
const PART = /; name="(.*?)"(?:; filename="(.*?)")?(?:\r\nContent-Type: (.*))?\r\n\r\n([^]*)\r\n$/i;

/** The page runtime sets `read`, which fills `data` and returns whether `form` is a form. */
export const forms: { read?(data: FormData, form: unknown, submitter: unknown): boolean } = {};

export class File extends Blob {
  readonly #name: string;
  readonly #lastModified: number;

  constructor(...args: [parts: Iterable<unknown>, name: unknown, { type?: string; lastModified?: number }?]) {
    requireArguments(failedToConstruct('File'), 2, args.length);
    if (typeof args[0] !== 'object')
      throw new TypeError(
        `${failedToConstruct('File')}The provided value cannot be converted to a sequence.`,
      );
    super(args[0], args[2]);
    this.#name = `${args[1]}`;
    this.#lastModified = Number(args[2]?.lastModified ?? Date.now());
  }

  get name(): string {
    return this.#name;
  }
  get lastModified(): number {
    return this.#lastModified;
  }
}

function toEntry(method: string, field: Field): Entry {
  const prefix = failedToExecute(method, 'FormData');
  requireArguments(prefix, 2, field.length);
  const [name, value, fileName] = field;
  if (!(value instanceof Blob)) {
    if (field.length > 2) throw new TypeError(`${prefix}parameter 2 is not of type 'Blob'.`);
    return [`${name}`, `${value}`];
  }
  const isKept = value instanceof File && fileName === undefined;
  return [`${name}`, isKept ? value : new File([value], fileName ?? 'blob', value)];
}

function encodePart([name, value]: Entry): string {
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const rest =
    typeof value === 'string'
      ? `\r\n\r\n${value.replace(/\r\n?|\n/g, '\r\n')}`
      : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || 'application/octet-stream'}\r\n\r\n${extractBody(value).text}`;
  return `--${BOUNDARY}\r\nContent-Disposition: form-data; name=${quote(name)}${rest}\r\n`;
}

export class FormData {
  #entries: Entry[] = [];

  constructor(form?: unknown, submitter?: unknown) {
    encoders.set(this, () => ({
      text: `${this.#entries.map(encodePart).join('')}--${BOUNDARY}--\r\n`,
      type: `multipart/form-data; boundary=${BOUNDARY}`,
    }));
    if (form !== undefined && !forms.read?.(this, form, submitter))
      throw new TypeError(`${failedToConstruct('FormData')}parameter 1 is not of type 'HTMLFormElement'.`);
  }

  append(...field: Field): void {
    this.#entries.push(toEntry('append', field));
  }

  set(...field: Field): void {
    const entry = toEntry('set', field);
    const index = this.#entries.findIndex(([name]) => name === entry[0]);
    this.delete(entry[0]);
    this.#entries.splice(index < 0 ? Infinity : index, 0, entry);
  }

  delete(name: unknown): void {
    this.#entries = this.#entries.filter((entry) => entry[0] !== `${name}`);
  }

  get(...args: [name: unknown]): Entry[1] | null {
    requireArguments(failedToExecute('get', 'FormData'), 1, args.length);
    return this.getAll(args[0])[0] ?? null;
  }

  getAll(name: unknown): Entry[1][] {
    return this.#entries.filter((entry) => entry[0] === `${name}`).map((entry) => entry[1]);
  }

  has(name: unknown): boolean {
    return this.get(name) !== null;
  }

  forEach(callback: (value: Entry[1], name: string, data: FormData) => void, thisArg?: unknown): void {
    for (const [name, value] of this.#entries) callback.call(thisArg, value, name, this);
  }

  entries(): Iterator<Entry> {
    return this.#entries.map((entry): Entry => [...entry]).values();
  }

  keys(): Iterator<string> {
    return this.#entries.map((entry) => entry[0]).values();
  }

  values(): Iterator<Entry[1]> {
    return this.#entries.map((entry) => entry[1]).values();
  }

  [Symbol.iterator](): Iterator<Entry> {
    return this.entries();
  }
}

// Added from here, since this file needs `Blob` from the one that has `Body`.
Object.assign(Body.prototype, {
  async formData(this: Body & { headers: { get(name: string): string | null } }): Promise<FormData> {
    const type = this.headers.get('content-type') ?? '';
    const boundary = /boundary="?([^";]+)/.exec(type)?.[1];
    const text = await this.text();
    const data = new FormData();
    if (type.includes('urlencoded'))
      new URLSearchParams(text).forEach((value, name) => data.append(name, value));
    else if (!boundary) throw new TypeError('Failed to fetch');
    else
      for (const part of text.split(`--${boundary}`).slice(1, -1)) {
        const [, name, fileName, type, value] = PART.exec(part) ?? [];
        data.append(name, fileName === undefined ? value : new File([value], fileName, { type }));
      }
    return data;
  },
});

views.set(File.prototype, ({ name, size, type }: File) => ({ name, size, type }));
views.set(FormData.prototype, (data: FormData) => new Map(data));
