import { connectForm } from './solution.js';

async function save(note) {
  const response = await fetch('/api/notes', { method: 'POST', body: note });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  return response.json();
}

connectForm(document.querySelector('form'), save);
