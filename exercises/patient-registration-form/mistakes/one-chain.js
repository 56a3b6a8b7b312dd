// A problem in one field still hides a problem in the next. Use else only
// between checks that depend on each other.
// @summary Joining unrelated checks with `else`, so a missing name hides a
// phone problem.
import { ValidationError } from './errors.js';

const isBlank = (text) => !text?.trim();
const isPhone = (text) => /^\d{11}$/.test(text.replaceAll(' ', ''));

export function checkRegistration(form) {
  const { name, phone, age, guardian } = form;
  const fields = {};

  if (isBlank(name)) fields.name = 'required';
  else if (isBlank(phone)) fields.phone = 'required';
  else if (!isPhone(phone)) fields.phone = 'invalid';
  if (!Number.isInteger(age) || age < 0) fields.age = 'invalid';
  else if (age < 16 && isBlank(guardian)) fields.guardian = 'required';

  if (Object.keys(fields).length > 0) throw new ValidationError(fields);
  return form;
}
