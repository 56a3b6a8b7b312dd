// Sets `cause` afterwards, which also works in older browsers.
export const readSettings = (text) => {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const failure = new Error('The settings are damaged');
    failure.cause = cause;
    throw failure;
  }
};
