// Handles failure in the second argument of the last `.then()` and returns
// `Promise.reject`, which has the same effect as rethrowing.
export function sendIssue(issue, mailer, log) {
  return mailer
    .render(issue)
    .then((html) => mailer.send(html).then(() => mailer.markSent(issue)))
    .then(
      () => 'sent',
      (error) => {
        log(error);
        return Promise.reject(error);
      },
    );
}
