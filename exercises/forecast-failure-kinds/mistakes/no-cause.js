// The kinds are right, but the original errors are lost. Pass each one on in
// the options.
// @summary Throwing the right classes without the original error as `cause`.
import { HttpError, NetworkError, ParseError } from './errors.js';

async function overNetwork(promise) {
  try {
    return await promise;
  } catch (error) {
    throw new NetworkError('The forecast did not arrive');
  }
}

export async function getForecast(town) {
  const response = await overNetwork(fetch(`/api/forecast/${town}`));
  if (!response.ok) throw new HttpError(response);
  const text = await overNetwork(response.text());
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ParseError('The forecast is not JSON');
  }
}
