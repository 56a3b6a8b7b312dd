// `try` cannot catch the rejection of a promise that nothing awaits. Await `save`.
export function connectForm(form, save) {
  const input = form.querySelector('input');
  const output = form.querySelector('output');
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    try {
      save(input.value);
      output.textContent = 'Saved';
    } catch {
      output.textContent = 'Not saved. Try again.';
    }
  });
}
