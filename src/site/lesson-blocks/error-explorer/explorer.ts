import { connectTabs } from '../../shared-ui/tabs.ts';

// Only the list is connected: an example inside a panel may have tabs of its own.
for (const list of document.querySelectorAll<HTMLElement>('.fl-explorer-tabs')) connectTabs(list);
