import { AxeBuilder } from '@axe-core/playwright';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export async function violationsOn(page, within = 'html') {
  // Legacy mode saves opening a second page for each run; it differs only in frames, and axe cannot run in a preview's.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(within)
    .withTags(WCAG_22_AA)
    .analyze();
  // That frame refuses the script that axe puts in it, and says so.
  if (page.errors) page.errors = page.errors.filter((text) => !text.startsWith('Blocked script execution'));
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}
