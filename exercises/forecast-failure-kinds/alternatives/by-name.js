// Keeps `response.json()` and treats only a `SyntaxError` as bad JSON, which is
// shorter but relies on the error's name.
import { HttpError, NetworkError, ParseError } from './errors.js';

export async function getForecast(town) {
  const response = await fetch(`/api/forecast/${town}`).catch((cause) => {
    throw new NetworkError('No reply', { cause });
  });
  if (!response.ok) throw new HttpError(response);
  return response.json().catch((cause) => {
    const Kind = cause.name === 'SyntaxError' ? ParseError : NetworkError;
    throw new Kind('Bad body', { cause });
  });
}
