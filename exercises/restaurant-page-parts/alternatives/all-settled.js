// Waits for all four with `Promise.allSettled` and then decides, which keeps
// the policy in one place but delays a critical failure.
export async function loadPage(api, report) {
  const parts = ['menu', 'allergens', 'reviews', 'photos'];
  const results = await Promise.allSettled(parts.map((part) => api[part]()));
  const failures = (some) => some.filter(({ status }) => status === 'rejected');
  for (const { reason } of failures(results.slice(2))) report(reason);
  const [critical] = failures(results.slice(0, 2));
  if (critical) throw critical.reason;
  return Object.fromEntries(
    parts.map((part, index) => [part, results[index].value ?? null]),
  );
}
