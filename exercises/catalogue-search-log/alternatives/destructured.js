// Moves the `try` into a helper that destructures the caught error, which is
// useful when other code also decodes single terms.
function decodeOne(term) {
  try {
    return { text: decodeURIComponent(term) };
  } catch ({ message }) {
    return { term, reason: message };
  }
}

export function decodeSearches(terms) {
  const results = terms.map(decodeOne);
  return {
    decoded: results.filter((each) => 'text' in each).map(({ text }) => text),
    rejected: results.filter((each) => 'reason' in each),
  };
}
