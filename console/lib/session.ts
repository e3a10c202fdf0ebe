import type { Me } from '../../schemas/http.js';
import { ApiError, credentials, get } from './http.js';
import { Store } from './store.js';
import { messageOf } from './words.js';

export type Permission = 'submit' | 'review';

/** What an HTTP header can carry. Anything else would make `fetch` throw as if the server were down. */
const KEY_SHAPE = /^[!-~]+$/;
const REFUSED = 'That key was not accepted. It may be mistyped or revoked.';

class Session extends Store {
  state: 'loading' | 'signed_out' | 'unreachable' | 'ready' = 'loading';
  me: Me | null = null;
  problem: string | null = null;

  async load(): Promise<void> {
    try {
      this.me = await get<Me>('me');
      this.become('ready', null);
    } catch (error) {
      if (!(error instanceof ApiError && error.status === 401)) this.become('unreachable', messageOf(error));
    }
  }

  async signIn(key: string): Promise<void> {
    if (!KEY_SHAPE.test(key)) return this.signOut(REFUSED);
    credentials.set(key);
    await this.load();
  }

  signOut(problem: string | null = null): void {
    credentials.clear();
    this.me = null;
    this.become('signed_out', problem);
  }

  may(permission: Permission): boolean {
    return this.me?.role === 'admin' || this.me?.role === permission;
  }

  private become(state: Session['state'], problem: string | null): void {
    this.state = state;
    this.problem = problem;
    this.changed();
  }
}

export const session = new Session();
credentials.onRefused = () => session.signOut(credentials.get() ? REFUSED : session.problem);
