import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/find-browser.js';

const UNWANTED_FEATURES = [
  // Each new window would spend over a second on pages for its address bar.
  'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI',
  // The flag replaces Playwright's own, which has these.
  'AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose',
  'AimEnabled,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,NetworkTimeServiceQuerying',
  'OptimizationHints,PaintHolding,PreconnectToSearch,ThirdPartyStoragePartitioning',
];

export async function launchChromium(args = []) {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('No Chrome or Chromium found. Run `npm test`, or set CHROME_PATH.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${UNWANTED_FEATURES.join()}`, ...args],
  });
}
