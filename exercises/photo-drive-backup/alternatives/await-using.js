// Registers the unmount on an `AsyncDisposableStack` with `await using`, which
// waits for it. Two failures arrive in one `SuppressedError`, to be unwrapped.
export async function backUpPhotos(photos, drive) {
  await drive.mount();
  try {
    await using cleanup = new AsyncDisposableStack();
    cleanup.defer(() => drive.unmount());
    for (const photo of photos) await drive.copy(photo);
    return photos.length;
  } catch (error) {
    throw error instanceof SuppressedError ? error.suppressed : error;
  }
}
