// A bad status comes out as a different kind of error. Is your own `throw`
// inside a `try` that wraps it?
// @summary Throwing the `HttpError` inside a `try` whose `catch` turns it into
// a `NetworkError`.
import { HttpError, NetworkError, ParseError } from './errors.js';

export async function getForecast(town) {
  try {
    const response = await fetch(`/api/forecast/${town}`);
    if (!response.ok) throw new HttpError(response);
    return await response.json();
  } catch (cause) {
    if (cause.name === 'SyntaxError')
      throw new ParseError('Not JSON', { cause });
    throw new NetworkError('No forecast', { cause });
  }
}
