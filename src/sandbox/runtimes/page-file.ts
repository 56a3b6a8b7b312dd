/** The name under which the body of a page is stored and shown. */
export const PAGE_FILE = 'page.html';
