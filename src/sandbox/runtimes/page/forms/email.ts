const LOCAL_PART = /[^\w!#$%&'*+/=?^`{|}~.-]/u;
const LABEL = '[a-z\\d\\x80-\\uffff](?:[a-z\\d\\x80-\\uffff-]{0,61}[a-z\\d\\x80-\\uffff])?';
const DOMAIN = new RegExp(`^${LABEL}(?:\\.${LABEL})*$`, 'i');

/** Chromium's message about an email address, or nothing if it is valid. */
export function emailFault(address: string): string | undefined {
  if (address === '') return 'Please enter a non-empty email address.';
  const at = address.indexOf('@');
  if (at < 0) return `Please include an '@' in the email address. '${address}' is missing an '@'.`;
  const local = address.slice(0, at);
  const domain = address.slice(at + 1);
  if (!local) return `Please enter a part followed by '@'. '${address}' is incomplete.`;
  if (!domain) return `Please enter a part following '@'. '${address}' is incomplete.`;
  const inLocal = LOCAL_PART.exec(local)?.[0];
  if (inLocal) return `A part followed by '@' should not contain the symbol '${inLocal}'.`;
  const inDomain = /[^a-z\d.\x80-\uffff-]/i.exec(domain)?.[0];
  if (inDomain) return `A part following '@' should not contain the symbol '${inDomain}'.`;
  if (/^\.|\.\.|\.$/.test(domain)) return `'.' is used at a wrong position in '${domain}'.`;
  return DOMAIN.test(domain) ? undefined : 'Please enter an email address.';
}
