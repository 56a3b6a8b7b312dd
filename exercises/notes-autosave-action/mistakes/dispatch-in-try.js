// A subscriber's error still ends up in the `catch` that is meant for the
// request.
// @summary Dispatching `note/saved` inside the `try`, so a subscriber's error
// becomes a failed save.
import { ApiError } from './store.js';

export function createSaver(api, report) {
  let latest = 0;

  return (text) => async (dispatch) => {
    const mine = ++latest;
    dispatch({ type: 'note/saving' });

    let outcome;
    try {
      const version = await api.save(text);
      if (mine === latest) dispatch({ type: 'note/saved', version });
      return;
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
