export function connectForm(
  form: HTMLFormElement,
  save: (note: string) => Promise<void>,
): void {
  const input = form.querySelector('input') as HTMLInputElement;
  const output = form.querySelector('output') as HTMLOutputElement;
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
