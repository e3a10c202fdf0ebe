import { MODEL_PROVIDERS } from '../../models/providers.js';

const SERVER_NEEDS = /^(PATH|HOME|USERPROFILE|SYSTEMROOT|TMPDIR|TE?MP|TZ|LD_LIBRARY_PATH|GO(GC|MAXPROCS|MEMLIMIT))$/i;
const OUR_SETTINGS = /^(SAYSO_|TEMPORAL_|POSTGRES_|PG|DATABASE_URL$|NODE_OPTIONS$)/i;

const isProviders = (name: string): boolean =>
  Object.values(MODEL_PROVIDERS).some(({ envPrefix }) => name.toUpperCase().startsWith(envPrefix));

const keep = (env: NodeJS.ProcessEnv, wanted: (name: string) => boolean): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(env).filter(([name]) => wanted(name)));

/** The supervisor and the server outlive the command that starts them and serve others, so they get the minimum. */
export const serverEnvironment = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  keep(env, (name) => SERVER_NEEDS.test(name));

/** Installers need the user's proxies, mirrors and certificates, under any name, but none of our keys. */
export const installerEnvironment = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  keep(env, (name) => !OUR_SETTINGS.test(name) && !isProviders(name));
