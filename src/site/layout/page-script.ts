// Runs on every page.
import { part } from '../page-services/dom.ts';
import '../progress/every-page.ts';

const root = document.documentElement;
const themeButton = part(document, '#fl-theme');
themeButton.ariaPressed = String(root.dataset.theme === 'dark');
themeButton.addEventListener('click', () => {
  root.dataset.theme = root.dataset.theme === 'dark' ? 'light' : 'dark';
  themeButton.ariaPressed = String(root.dataset.theme === 'dark');
  try {
    localStorage.setItem('starlight-theme', root.dataset.theme);
  } catch (error) {
    // With storage full or blocked, the theme lasts for this page only.
    if (!(error instanceof DOMException)) throw error;
  }
});

const sidebar = document.querySelector<HTMLElement>('#starlight__sidebar');
const current = sidebar?.querySelector<HTMLElement>('[data-lesson][aria-current]');
if (sidebar && current && current.offsetTop > sidebar.clientHeight * 0.8) {
  sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
}
