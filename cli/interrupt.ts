const EXIT_STATUS = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;

/**
 * Runs `work` with a signal that fires on Ctrl-C, SIGTERM or a hang-up, so that it can clean up. The exit status is
 * then the shell's for that signal. A second one ends the process at once.
 */
export async function interruptible(work: (interrupted: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const names = Object.keys(EXIT_STATUS) as (keyof typeof EXIT_STATUS)[];
  const onSignal = (name: keyof typeof EXIT_STATUS): void => {
    if (controller.signal.aborted) process.exit(EXIT_STATUS[name]);
    process.exitCode = EXIT_STATUS[name];
    controller.abort();
  };
  for (const name of names) process.on(name, onSignal);
  try {
    await work(controller.signal);
  } catch (error) {
    if (!controller.signal.aborted) throw error;
  } finally {
    for (const name of names) process.off(name, onSignal);
  }
}
