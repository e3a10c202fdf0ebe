import { Deployment, type Layout } from './deployment.js';
import { type Model, startModel } from './model.js';
import { Users } from './users.js';

export interface Fixture {
  seed: number;
  deployment: Deployment;
  model: Model;
  users: Users;
  /** Promises that were broken. */
  problems: string[];
  /** Told how far the drill has come. */
  tell: (progress: string) => void;
}

type Setting = Pick<Fixture, 'seed'> & Partial<Pick<Fixture, 'tell'>> & { layout: Layout; latencyMs: number };

/** Runs `play` on a new deployment, and gives the problems. If there are any, the logs are kept. */
export async function withFixture(
  { seed, layout, latencyMs, tell = () => {} }: Setting,
  play: (fixture: Fixture) => Promise<void>,
): Promise<string[]> {
  const model = await startModel(latencyMs);
  const deployment = new Deployment(layout, model.env);
  const users = new Users(deployment, seed);
  const problems: string[] = [];
  try {
    await deployment.start();
    await play({ seed, deployment, model, users, problems, tell });
  } catch (error) {
    problems.push(error.stack);
  }
  users.leave();
  await deployment.close({ keep: problems.length > 0 });
  await model.close();
  return problems.length > 0 ? [...problems, `the logs are in ${deployment.dir}`] : [];
}
