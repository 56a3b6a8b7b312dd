// An age of 0 is valid but falsy, so a baby is let through without a guardian.
// @summary Testing `age` for truthiness, so that a baby aged 0 needs no
// guardian.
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
  else if (age && age < 16 && isBlank(guardian)) fields.guardian = 'required';

  if (Object.keys(fields).length > 0) throw new ValidationError(fields);
  return form;
}
