// A drive that failed to mount is being unmounted. Which lines should the
// `finally` cover?
// @summary Mounting inside the `try`, so that a drive that never mounted is
// unmounted.
export async function backUpPhotos(photos, drive) {
  try {
    await drive.mount();
    for (const photo of photos) {
      await drive.copy(photo);
    }
    return photos.length;
  } finally {
    await drive.unmount();
  }
}
