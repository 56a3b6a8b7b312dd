// `as Error` quiets the compiler, but checks nothing. Test the value with `instanceof`.
export function failureOf(task: () => void): string | undefined {
  try {
    task();
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}
