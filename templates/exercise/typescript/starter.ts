export function failureOf(task: () => void): string | undefined {
  try {
    task();
    return undefined;
  } catch (error) {
    return error.message;
  }
}
