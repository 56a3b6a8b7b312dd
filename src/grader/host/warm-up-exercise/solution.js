export class BusyError extends Error {
  name = 'BusyError';
}

export function parse(text) {
  if (!/^\d+$/.test(text.trim())) throw new TypeError(`${text} is no number`);
  return { value: Number(text) };
}

export async function retry(attempt) {
  for (let wait = 1; ; wait *= 2) {
    try {
      return await attempt();
    } catch (cause) {
      if (wait > 2) throw new BusyError('Still busy', { cause });
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }
}
