// An `ApiError` can be an outage as well. Let the status decide what is logged.
// @summary Logging only unknown errors, so an `ApiError` with a 5xx status goes
// unlogged.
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
      return next(error);
    }
    const { status, code, message } = describe(error);
    if (code === 'INTERNAL') log(error, req.id);
    res.status(status).json({ code, message, requestId: req.id });
  };
}
