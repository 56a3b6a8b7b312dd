// An error from a library can have a status and a code too, and you send its
// message to the client.
// @summary Trusting any error with a `status` and `code`, which leaks a
// library's message.
import { ApiError } from './api-error.js';

function describe(error) {
  if (error.status && error.code) return error;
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
    if (status >= 500) log(error, req.id);
    res.status(status).json({ code, message, requestId: req.id });
  };
}
