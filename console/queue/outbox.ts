const UNDO_MS = 4000;

interface Letter {
  /** Reports its own failure. */
  send: () => Promise<void>;
  /** Whether it goes out as one request, which the browser finishes even after the tab has closed. */
  single: boolean;
}

/**
 * Sends decisions in order, behind the reviewer's back. The server never takes a decision back, so the latest one
 * waits here for a moment, or until the next: that is what makes undo possible.
 */
class Outbox {
  private held: Letter | null = null;
  private timer: number | undefined;
  private sending = 0;
  private tail = Promise.resolve();

  get idle(): boolean {
    return !this.held && this.sending === 0;
  }

  get safeToClose(): boolean {
    return this.sending === 0 && (this.held?.single ?? true);
  }

  hold(letter: Letter): void {
    void this.drain();
    this.held = letter;
    this.timer = setTimeout(() => void this.drain(), UNDO_MS);
  }

  /** Takes back the decision that has not gone out yet, if there is one. */
  recall(): Letter | null {
    const { held } = this;
    clearTimeout(this.timer);
    this.held = null;
    return held;
  }

  /** Sends what is held, and resolves once everything has been answered. */
  drain(): Promise<void> {
    const letter = this.recall();
    if (letter) {
      this.sending++;
      this.tail = this.tail.then(letter.send).finally(() => this.sending--);
    }
    return this.tail;
  }
}

export const outbox = new Outbox();

addEventListener('beforeunload', (event) => {
  if (!outbox.safeToClose) event.preventDefault();
  void outbox.drain();
});
document.addEventListener('visibilitychange', () => void outbox.drain());
