// The failure is logged, but the promise then fulfils. A `.catch()` handler
// that returns normally counts as a recovery.
// @summary Logging without rethrowing, so that the promise fulfils after a
// failure.
export function sendIssue(issue, mailer, log) {
  return mailer
    .render(issue)
    .then((html) => mailer.send(html))
    .then(() => mailer.markSent(issue))
    .then(() => 'sent')
    .catch((error) => {
      log(error);
    });
}
