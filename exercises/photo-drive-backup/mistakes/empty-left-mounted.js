// The early return comes before the try, so with no photos the drive stays
// mounted.
// @summary Returning before the `try` for an empty list, which leaves the drive
// mounted.
export async function backUpPhotos(photos, drive) {
  await drive.mount();
  if (photos.length === 0) return 0;
  try {
    for (const photo of photos) {
      await drive.copy(photo);
    }
    return photos.length;
  } finally {
    await drive.unmount();
  }
}
