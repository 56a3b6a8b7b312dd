// After handing the error to `next`, your function carries on and tries to
// reply as well.
// @summary Not returning after `next(error)`, so that a second response is
// attempted.
import { ApiError } from './api-error.js';

function describe(error) {
  if (error instanceof ApiError) return error;
  if (error.type === 'entity.parse.failed') {
    return {
      status: 400,
      code: 'BAD_JSON',
      message: 'The body is not valid JSON',
    };
  }
  return { status: 500, code: 'INTERNAL', message: 'Something went wrong' };
}

export function createErrorHandler(log) {
  return (error, req, res, next) => {
    if (res.headersSent) {
      log(error, req.id);
      next(error);
    }
    const { status, code, message } = describe(error);
    if (status >= 500) log(error, req.id);
    res.status(status).json({ code, message, requestId: req.id });
  };
}
