// You blame the format when the connection broke during the body. Reading it
// and parsing it can each fail.
// @summary Treating every `response.json()` failure as bad JSON, even a broken
// connection.
import { HttpError, NetworkError, ParseError } from './errors.js';

async function overNetwork(promise) {
  try {
    return await promise;
  } catch (error) {
    throw new NetworkError('The forecast did not arrive', { cause: error });
  }
}

export async function getForecast(town) {
  const response = await overNetwork(fetch(`/api/forecast/${town}`));
  if (!response.ok) throw new HttpError(response);
  try {
    return await response.json();
  } catch (error) {
    throw new ParseError('The forecast is not JSON', { cause: error });
  }
}
