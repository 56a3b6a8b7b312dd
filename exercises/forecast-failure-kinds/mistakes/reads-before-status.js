// When an error's body breaks off you report the network, although you already
// had a status to report.
// @summary Reading the body before the status, so a broken body hides the
// `HttpError`.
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
  const text = await overNetwork(response.text());
  if (!response.ok) throw new HttpError(response);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new ParseError('The forecast is not JSON', { cause: error });
  }
}
