// A guardian is demanded when the age is not valid. A rule that depends on
// another field should wait for that field to pass.
// @summary Applying the guardian rule even when the age is not valid.
import { ValidationError } from './errors.js';

const isBlank = (text) => !text?.trim();
const isPhone = (text) => /^\d{11}$/.test(text.replaceAll(' ', ''));

export function checkRegistration(form) {
  const { name, phone, age, guardian } = form;
  const fields = {};

  if (isBlank(name)) fields.name = 'required';

  if (isBlank(phone)) fields.phone = 'required';
  else if (!isPhone(phone)) fields.phone = 'invalid';
  if (!Number.isInteger(age) || age < 0) fields.age = 'invalid';
  if (age < 16 && isBlank(guardian)) fields.guardian = 'required';

  if (Object.keys(fields).length > 0) throw new ValidationError(fields);
  return form;
}
