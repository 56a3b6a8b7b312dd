// Registers the card and the sheet on a `DisposableStack`, which helps when the
// number of resources is known only at run time.
function addPhoto(name, card, sheet) {
  using photo = card.openPhoto(name);
  sheet.add(photo.thumbnail());
}

export function exportSheet(names, studio) {
  using stack = new DisposableStack();
  const card = stack.use(studio.openCard());
  const sheet = stack.use(studio.openSheet());
  names.forEach((name) => addPhoto(name, card, sheet));
  return names.length;
}
