// Having a `code` does not make an error an `ApiError`.
// @summary Treating any error with a `code` as an `ApiError`, so it goes
// unreported.
import { ApiError } from './store.js';

export function createSaver(api, report) {
  let latest = 0;

  return (text) => async (dispatch) => {
    const mine = ++latest;
    dispatch({ type: 'note/saving' });

    let outcome;
    try {
      outcome = { type: 'note/saved', version: await api.save(text) };
    } catch (error) {
      const expected = Boolean(error.code);
      if (!expected) report(error);
      outcome = {
        type: 'note/failed',
        code: expected ? error.code : 'UNKNOWN',
      };
    }
    if (mine === latest) dispatch(outcome);
  };
}
