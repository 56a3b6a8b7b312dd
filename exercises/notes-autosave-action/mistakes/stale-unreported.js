// The user need not hear about an overtaken save, but a bug in it still has to
// be reported.
// @summary Not reporting an unexpected error because its save has been
// replaced.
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
      const expected = error instanceof ApiError;
      if (!expected && mine === latest) report(error);
      outcome = {
        type: 'note/failed',
        code: expected ? error.code : 'UNKNOWN',
      };
    }
    if (mine === latest) dispatch(outcome);
  };
}
