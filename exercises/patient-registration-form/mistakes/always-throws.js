// A valid form is refused. An object is truthy even when nothing has been put
// in it.
// @summary Testing `if (fields)`, which is true even for an empty object.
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
  else if (age < 16 && isBlank(guardian)) fields.guardian = 'required';

  if (fields) throw new ValidationError(fields);
  return form;
}
