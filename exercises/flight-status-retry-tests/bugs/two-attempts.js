// gives up after two attempts
const TRANSIENT = [408, 429, 503];

export async function flightStatus(lookUp) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await lookUp();
    } catch (error) {
      if (!TRANSIENT.includes(error.status)) throw error;
      if (attempt === 2) throw new Error('No status', { cause: error });
    }
  }
}
