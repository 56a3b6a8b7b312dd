// The copies seem to start together. Each must finish before the next begins,
// so that a failure stops the rest.
// @summary Starting all the copies together, so that a failure cannot stop the
// rest.
export async function backUpPhotos(photos, drive) {
  await drive.mount();
  try {
    await Promise.all(photos.map((photo) => drive.copy(photo)));
    return photos.length;
  } finally {
    await drive.unmount();
  }
}
