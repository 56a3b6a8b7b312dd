// The card and the sheet are safe, but a photo stays open when something fails
// halfway through its turn.
// @summary Disposing of each photo on the last line, which an error skips.
export function exportSheet(names, studio) {
  using card = studio.openCard();
  using sheet = studio.openSheet();
  for (const name of names) {
    const photo = card.openPhoto(name);
    sheet.add(photo.thumbnail());
    photo[Symbol.dispose]();
  }
  return names.length;
}
