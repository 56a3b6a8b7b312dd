// Photos are disposed of twice. A `using` declaration makes that call for you,
// whether or not you have made it yourself.
// @summary Disposing of a photo by hand as well as with `using`.
export function exportSheet(names, studio) {
  using card = studio.openCard();
  using sheet = studio.openSheet();
  for (const name of names) {
    using photo = card.openPhoto(name);
    sheet.add(photo.thumbnail());
    photo[Symbol.dispose]();
  }
  return names.length;
}
