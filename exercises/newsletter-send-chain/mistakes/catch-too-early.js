// A failure of the last step is not logged. A `.catch()` sees only what
// happens above it in the chain.
// @summary Placing `.catch()` before `markSent`, so that a failure there is not
// logged.
export function sendIssue(issue, mailer, log) {
  return mailer
    .render(issue)
    .then((html) => {
      return mailer.send(html);
    })
    .catch((error) => {
      log(error);
      throw error;
    })
    .then(() => mailer.markSent(issue))
    .then(() => 'sent');
}
