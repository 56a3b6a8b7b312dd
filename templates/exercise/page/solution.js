export function connectForm(form, save) {
  const input = form.querySelector('input');
  const output = form.querySelector('output');
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    try {
      await save(input.value);
      output.textContent = 'Saved';
    } catch {
      output.textContent = 'Not saved. Try again.';
    }
  });
}
