/** The `page` runtime: a document, its elements and their events. Each file adds its part as it loads. */
import { kernel } from '../../guest/extension.ts';
import type { Environment } from '../../types.ts';
import './api/animation.ts';
import './api/content-elements.ts';
import './api/document.ts';
import './api/element-internals.ts';
import './api/input-elements.ts';
import './api/layout-observers.ts';
import './api/mutation-observer.ts';
import './api/popover.ts';
import './api/select-elements.ts';
import './api/table-elements.ts';
import { interfaces } from './binding/backing.ts';
import './events/deliver.ts';
import './events/handlers.ts';
import './html/describe.ts';
import './package-frames.ts';
import './preview/main.ts';
import './window/broadcast.ts';
import './window/file-transfer.ts';
import './window/globals.ts';
import { fillBody, startLoading } from './window/lifecycle.ts';
import './window/location.ts';
import './window/named-elements.ts';
import './window/permissions.ts';
import './window/scheduling.ts';
import { imitate } from './window/test-environment.ts';
import './window/xhr.ts';

/** What holds the DOM's members, by name, for the grader. */
kernel.shared.page = {
  document,
  ...Object.fromEntries(
    Object.entries(interfaces).map(([name, { prototype }]) => [`${name}.prototype`, prototype]),
  ),
};

kernel.expose({
  'start-page'({ html = '', imitates }: Environment): void {
    if (imitates) imitate(imitates);
    else startLoading();
    fillBody(html);
  },
});
