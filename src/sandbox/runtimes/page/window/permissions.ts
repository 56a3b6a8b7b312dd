/** The clipboard and the position, on a page whose user has refused both. */
import { kernel } from '../../../guest/extension.ts';
import { queueBrowserTask } from '../events/fire.ts';

const { browserException, runCallback } = kernel.platform;

const refusing = (method: string, access: string) => (): Promise<never> => {
  const message = `Failed to execute '${method}' on 'Clipboard': ${access} permission denied.`;
  const error = browserException(message, 'NotAllowedError');
  return new Promise((_, reject) => queueBrowserTask(() => reject(error)));
};

class GeolocationPositionError {
  readonly code = 1;
  readonly message = 'User denied Geolocation';
}

for (const owner of [GeolocationPositionError, GeolocationPositionError.prototype])
  Object.assign(owner, { PERMISSION_DENIED: 1, POSITION_UNAVAILABLE: 2, TIMEOUT: 3 });

function getCurrentPosition(_onPosition: unknown, onError?: (error: GeolocationPositionError) => void): void {
  queueBrowserTask(() => runCallback(() => onError?.(new GeolocationPositionError())));
}

let watches = 0;

kernel.platform.exposeInterfaces({ GeolocationPositionError });
Object.assign(navigator, {
  clipboard: { readText: refusing('readText', 'Read'), writeText: refusing('writeText', 'Write') },
  geolocation: {
    getCurrentPosition,
    watchPosition(...args: Parameters<typeof getCurrentPosition>): number {
      getCurrentPosition(...args);
      return ++watches;
    },
    clearWatch: () => undefined,
  },
});
