/**
 * When a search must stop. Searches choose their steps by counted work and ask the deadline only whether to go on,
 * so a search that is not stopped always takes the same path.
 */
export interface Deadline {
  passed(): boolean;
  secondsLeft(): number;
}

export function deadlineIn(seconds: number, cancelled: () => boolean = () => false): Deadline {
  const end = performance.now() + 1000 * seconds;
  const secondsLeft = (): number => (cancelled() ? 0 : Math.max(0, (end - performance.now()) / 1000));
  return { secondsLeft, passed: () => secondsLeft() === 0 };
}

/** Leaves time for work whose length is learnt along the way. */
export function earlierBy(deadline: Deadline, seconds: () => number): Deadline {
  const secondsLeft = (): number => Math.max(0, deadline.secondsLeft() - seconds());
  return { secondsLeft, passed: () => secondsLeft() === 0 };
}
