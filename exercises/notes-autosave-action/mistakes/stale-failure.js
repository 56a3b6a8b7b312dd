// You ignore the success of an overtaken save, but its failure still reaches
// the screen.
// @summary Dispatching an older save's failure after a newer save has started.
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
      if (!expected) report(error);
      outcome = {
        type: 'note/failed',
        code: expected ? error.code : 'UNKNOWN',
      };
    }
    if (mine === latest || outcome.type === 'note/failed') dispatch(outcome);
  };
}
