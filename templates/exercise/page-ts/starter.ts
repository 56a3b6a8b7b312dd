export function connectForm(
  form: HTMLFormElement,
  save: (note: string) => Promise<void>,
): void {
  const input = form.querySelector('input') as HTMLInputElement;
  const output = form.querySelector('output') as HTMLOutputElement;
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    await save(input.value);
    output.textContent = 'Saved';
  });
}
