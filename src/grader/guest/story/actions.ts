/** Calls that do something to a page or a response. A story tells of them, but not of what they return. */
import { kernel } from '../../../sandbox/guest/extension.ts';
import { describePageObject } from '../runner/show-value.ts';

/** React's and Testing Library's ways to draw a page and to use it. */
const BY_LIBRARY =
  /(^|\.)(render|renderHook|rerender|unmount)$|^fireEvent\b|\.(click|dblClick|type|clear|keyboard|paste|tab|selectOptions|upload)$/;
const ON_ELEMENT = /\.(click|submit|requestSubmit|reset|focus|blur|dispatchEvent)$/;
const ON_RESPONSE = /\.(status|sendStatus|json|send|redirect|writeHead|write|end)$/;

const isServerResponse = (value: unknown): boolean =>
  typeof kernel.peek(value, 'statusCode') === 'number' && kernel.peek(value, 'req') !== undefined;

/** What to call the action, if this call of a test is one. `file` holds the callee. */
export function testAction(label: string, file: string, receiver: unknown): string | undefined {
  if (file.startsWith('node_modules/')) return BY_LIBRARY.test(label) ? label : undefined;
  const method = ON_ELEMENT.exec(label)?.[0];
  const element = method && describePageObject(receiver);
  return element ? element + method : undefined;
}

/** The same for a call of the answer: a route responds, or hands the request on. */
export function answerAction(label: string, file: string, receiver: unknown): string | undefined {
  if (label === 'next') return file.includes('express') ? label : undefined;
  return ON_RESPONSE.test(label) && isServerResponse(receiver) ? label : undefined;
}
