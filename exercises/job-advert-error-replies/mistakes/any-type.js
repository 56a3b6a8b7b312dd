// Other libraries give their errors a `type` too. Only `'entity.parse.failed'`
// means that the body was not JSON.
// @summary Treating any error with a `type` as invalid JSON.
import { ApiError } from './api-error.js';

function describe(error) {
  if (error instanceof ApiError) return error;
  if (error.type) {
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
    if (status >= 500) log(error, req.id);
    res.status(status).json({ code, message, requestId: req.id });
  };
}
