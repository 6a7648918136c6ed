// The one way to say a duration to people. This runs in a browser too.

/** In a sentence: `45 s`, `2 min 40 s`, `1 h 5 min`. Fractions of a second stay, to the thousandth. */
export function formatDuration(seconds: number): string {
  const size = Number(Math.abs(seconds).toFixed(3));
  const parts: [number, string][] = [
    [Math.floor(size / 3600), 'h'],
    [Math.floor(size / 60) % 60, 'min'],
    [Number((size % 60).toFixed(3)), 's'],
  ];
  const words = parts.filter(([amount]) => amount > 0).map((part) => part.join(' '));
  return words.length === 0 ? '0 s' : `${seconds < 0 ? '-' : ''}${words.join(' ')}`;
}

/** In a table or a label: `+2:40`, `-0:05`, `+1:05:00`, or `0:00`. A second that has begun counts. */
export function formatShift(seconds: number): string {
  const size = Math.ceil(Number(Math.abs(seconds).toFixed(3)));
  const twoDigits = (amount: number): string => String(amount % 60).padStart(2, '0');
  const minutes = Math.floor(size / 60);
  const head = size < 3600 ? minutes : `${Math.floor(size / 3600)}:${twoDigits(minutes)}`;
  return `${size === 0 ? '' : seconds < 0 ? '-' : '+'}${head}:${twoDigits(size)}`;
}
