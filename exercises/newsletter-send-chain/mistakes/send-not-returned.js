// The chain does not seem to wait for `mailer.send`, or to hear when it fails.
// What does that handler return?
// @summary Not returning the promise from `send`, so the chain misses its
// failure.
export function sendIssue(issue, mailer, log) {
  return mailer
    .render(issue)
    .then((html) => {
      mailer.send(html);
    })
    .then(() => mailer.markSent(issue))
    .then(() => 'sent')
    .catch((error) => {
      log(error);
      throw error;
    });
}
