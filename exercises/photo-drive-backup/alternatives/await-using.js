// Registers the unmount on an `AsyncDisposableStack` with `await using`, which
// waits for it and keeps both errors if copying and unmounting fail.
export async function backUpPhotos(photos, drive) {
  await drive.mount();
  await using cleanup = new AsyncDisposableStack();
  cleanup.defer(() => drive.unmount());
  for (const photo of photos) await drive.copy(photo);
  return photos.length;
}
