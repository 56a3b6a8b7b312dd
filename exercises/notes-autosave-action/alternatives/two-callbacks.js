// Uses both arguments of `.then()`, so the failure handler cannot see errors
// from dispatching success, and identifies each save with a token object.
import { ApiError } from './store.js';

export function createSaver(api, report) {
  let current;
  return (text) => async (dispatch) => {
    const token = (current = {});
    const finish = (action) => current === token && dispatch(action);
    dispatch({ type: 'note/saving' });
    return api.save(text).then(
      (version) => finish({ type: 'note/saved', version }),
      (error) => {
        if (error instanceof ApiError)
          return finish({ type: 'note/failed', code: error.code });
        report(error);
        return finish({ type: 'note/failed', code: 'UNKNOWN' });
      },
    );
  };
}
