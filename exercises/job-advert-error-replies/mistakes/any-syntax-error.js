// Not every `SyntaxError` is the client's doing. One from the server's own
// files is being blamed on them, and goes unlogged.
// @summary Treating every `SyntaxError` as a bad request, so the server's own
// go unlogged.
import { ApiError } from './api-error.js';

function describe(error) {
  if (error instanceof ApiError) return error;
  if (error instanceof SyntaxError) {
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
