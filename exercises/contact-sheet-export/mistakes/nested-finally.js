// Everything is closed, but a disposal that fails still masks the earlier
// error. A `finally` block cannot keep both without help.
// @summary Relying on nested `finally` blocks, where a failed disposal replaces
// the earlier error.
export function exportSheet(names, studio) {
  const card = studio.openCard();
  try {
    const sheet = studio.openSheet();
    try {
      for (const name of names) {
        const photo = card.openPhoto(name);
        try {
          sheet.add(photo.thumbnail());
        } finally {
          photo[Symbol.dispose]();
        }
      }
      return names.length;
    } finally {
      sheet[Symbol.dispose]();
    }
  } finally {
    card[Symbol.dispose]();
  }
}
