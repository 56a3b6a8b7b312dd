// The format of the phone number is checked even when there is none. The throw
// used to prevent that.
// @summary Checking the format of a missing phone number, which throws a
// `TypeError`.
import { ValidationError } from './errors.js';

const isBlank = (text) => !text?.trim();
const isPhone = (text) => /^\d{11}$/.test(text.replaceAll(' ', ''));

export function checkRegistration(form) {
  const { name, phone, age, guardian } = form;
  const fields = {};

  if (isBlank(name)) fields.name = 'required';

  if (isBlank(phone)) fields.phone = 'required';
  if (!isPhone(phone)) fields.phone = 'invalid';
  if (!Number.isInteger(age) || age < 0) fields.age = 'invalid';
  else if (age < 16 && isBlank(guardian)) fields.guardian = 'required';

  if (Object.keys(fields).length > 0) throw new ValidationError(fields);
  return form;
}
