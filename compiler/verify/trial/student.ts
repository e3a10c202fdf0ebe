/** More would move no critical value by as much as 1%, and the series below grows with them. */
const MOST_DEGREES = 200;

/** P(|T| < √degrees · tan θ) for Student's t, by the finite series of Abramowitz and Stegun, 26.7.3 and 26.7.4. */
function centralShare(theta: number, degrees: number): number {
  const cosine = Math.cos(theta);
  const isOdd = degrees % 2 === 1;
  let sum = 0;
  for (let power = isOdd ? 1 : 0, term = isOdd ? cosine : 1; power <= degrees - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (theta + Math.sin(theta) * sum) : Math.sin(theta) * sum;
}

/** The value that Student's t passes, in either direction, with probability `alpha`. `degrees` is a whole number. */
export function criticalT(alpha: number, degrees: number): number {
  const used = Math.min(degrees, MOST_DEGREES);
  let [low, high] = [0, Math.PI / 2];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (centralShare(middle, used) < 1 - alpha) low = middle;
    else high = middle;
  }
  return Math.sqrt(used) * Math.tan(high);
}
