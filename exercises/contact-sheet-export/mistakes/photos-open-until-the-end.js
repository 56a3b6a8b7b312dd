// The calls come in the wrong order. Is each photo closed before the next is
// opened, or do they all wait for the end of the function?
// @summary Putting every photo on one stack, so they all stay open until the
// end.
export function exportSheet(names, studio) {
  using card = studio.openCard();
  using sheet = studio.openSheet();
  using photos = new DisposableStack();
  for (const name of names) {
    const photo = photos.use(card.openPhoto(name));
    sheet.add(photo.thumbnail());
  }
  return names.length;
}
