/** Ends early if the signal is aborted. */
export const pause = (seconds: number, signal?: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    const end = (): void => resolve(signal?.removeEventListener("abort", end));
    setTimeout(end, 1000 * seconds);
    signal?.addEventListener("abort", end);
  });
