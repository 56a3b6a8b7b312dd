// The copies are in order now, but the function seems to finish while the
// drive is still unmounting. Cleanup returns a promise too.
// @summary Calling `unmount` without `await`, so the function finishes before
// it does.
export async function backUpPhotos(photos, drive) {
  await drive.mount();
  try {
    for (const photo of photos) {
      await drive.copy(photo);
    }
    return photos.length;
  } finally {
    drive.unmount();
  }
}
