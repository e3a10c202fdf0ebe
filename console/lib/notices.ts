import { Store } from './store.js';

export interface Notice {
  tone: 'good' | 'warn' | 'bad';
  text: string;
}

const SHOWN = 3;
/** Bad news stays until it is dismissed. */
const LIFE_MS = { good: 3000, warn: 10_000 };

class Notices extends Store {
  items: Notice[] = [];

  add(tone: Notice['tone'], text: string): void {
    const notice = { tone, text };
    this.items = [...this.items.filter((other) => other.text !== text), notice].slice(-SHOWN);
    if (tone !== 'bad') setTimeout(() => this.dismiss(notice), LIFE_MS[tone]);
    this.changed();
  }

  dismiss(notice: Notice): void {
    this.items = this.items.filter((other) => other !== notice);
    this.changed();
  }
}

export const notices = new Notices();
