// You ask whether the deadline has passed, and then start a wait that takes you
// past it.
// @summary Checking only whether the deadline has passed, then starting a wait
// that overruns it.
import { isTransient, sendBooking } from './hotel.js';
import { sleep } from './sleep.js';

export async function bookRoom(booking, totalMs) {
  const key = crypto.randomUUID();
  const endsAt = Date.now() + totalMs;
  const deadline = AbortSignal.timeout(totalMs);

  for (let wait = 1000; ; wait *= 2) {
    try {
      const signal = AbortSignal.any([deadline, AbortSignal.timeout(3000)]);
      return await sendBooking(booking, key, signal);
    } catch (error) {
      if (!isTransient(error)) throw error;
      if (Date.now() >= endsAt) {
        throw new Error('Booking not confirmed', { cause: error });
      }
      await sleep(wait);
    }
  }
}
