// Calculates the time left with `performance.now()`, which changes to the
// system clock do not affect, and gives each attempt a single timeout.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const key = crypto.randomUUID();
  const start = performance.now();
  const left = () => Math.round(totalMs - (performance.now() - start));
  const send = (wait) =>
    sendBooking(
      booking,
      key,
      AbortSignal.timeout(Math.min(3000, left())),
    ).catch(async (cause) => {
      if (!isTransient(cause)) throw cause;
      if (wait >= left()) throw new Error('Booking not confirmed', { cause });
      await sleep(wait);
      return send(wait * 2);
    });
  return send(1000);
}
