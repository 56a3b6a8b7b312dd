// Handles the four cases in one `if…else` chain with a `send` helper, so
// exactly one branch runs without early returns.
import { ApiError } from './api-error.js';

export const createErrorHandler = (log) =>
  function onError(error, { id }, res, next) {
    const send = (status, code, message) => {
      res.status(status);
      res.json({ requestId: id, code, message });
      if (status > 499) log(error, id);
    };
    if (res.headersSent) {
      next(error);
      log(error, id);
    } else if (error instanceof ApiError) {
      send(error.status, error.code, error.message);
    } else if (error?.type === 'entity.parse.failed') {
      send(400, 'BAD_JSON', 'The body is not valid JSON');
    } else {
      send(500, 'INTERNAL', 'Something went wrong');
    }
  };
