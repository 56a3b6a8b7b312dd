// Subscribers run inside every `dispatch`, the first one included. Keep only
// `api.save` in the `try`.
// @summary Dispatching `note/saving` inside the `try`, where a subscriber's
// error is caught too.
import { ApiError } from './store.js';

export function createSaver(api, report) {
  let latest = 0;

  return (text) => async (dispatch) => {
    const mine = ++latest;

    let outcome;
    try {
      dispatch({ type: 'note/saving' });
      outcome = { type: 'note/saved', version: await api.save(text) };
    } catch (error) {
      const expected = error instanceof ApiError;
      if (!expected) report(error);
      outcome = {
        type: 'note/failed',
        code: expected ? error.code : 'UNKNOWN',
      };
    }
    if (mine === latest) dispatch(outcome);
  };
}
