// Writes one expression for each field and filters out those that pass, which
// keeps the rules of a long form easy to scan.
import { ValidationError } from './errors.js';

const isBlank = (text) => !text?.trim();
const isPhone = (text) => /^\d{11}$/.test(text.replaceAll(' ', ''));

export function checkRegistration(form) {
  const { name, phone, age, guardian } = form;
  const hasAge = Number.isInteger(age) && age >= 0;
  const entries = Object.entries({
    name: isBlank(name) && 'required',
    phone: isBlank(phone) ? 'required' : !isPhone(phone) && 'invalid',
    age: !hasAge && 'invalid',
    guardian: hasAge && age < 16 && isBlank(guardian) && 'required',
  }).filter(([, problem]) => problem);
  if (entries.length) throw new ValidationError(Object.fromEntries(entries));
  return form;
}
