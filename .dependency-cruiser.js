// The arrows of the architecture. `test/architecture.test.ts` applies them, and .dependency-cruiser.library.js.

/** What each folder may import, besides itself and schemas/. cli/ wires it all up, and may import any of them. */
const ARROWS = {
  schemas: [],
  compiler: [],
  sources: [],
  models: ['compiler'],
  store: [],
  pool: ['compiler'],
  activities: ['compiler', 'pool', 'sources', 'models', 'store'],
  workflows: ['activities'],
  workers: ['workflows', 'activities', 'models', 'store'],
  services: ['compiler', 'pool', 'sources', 'models', 'store', 'workflows'],
  api: ['services'],
  mcp: ['services'],
  console: [],
};
export const FOLDERS = [...Object.keys(ARROWS), 'cli'];

const under = (folders) => `^(${folders.join('|')})/`;
const SOURCE = [under(FOLDERS), '^index\\.ts$'];
const BY_VALUE = { dependencyTypesNot: ['type-only', 'type-import'] };

const forbid = (name, from, to, except) => ({
  name,
  severity: 'error',
  from: { path: from, ...(except && { pathNot: except }) },
  to,
});

const arrowRules = Object.entries(ARROWS).map(([folder, allowed]) =>
  forbid(`${folder}-follows-its-arrows`, under([folder]), {
    path: SOURCE,
    pathNot: under([folder, 'schemas', ...allowed]),
  }),
);

export default {
  forbidden: [
    ...arrowRules,
    forbid('workflows-import-activities-by-type', '^workflows/', { path: '^activities/', ...BY_VALUE }),
    forbid('services-import-only-workflow-definitions', '^services/', {
      path: '^workflows/',
      pathNot: '^workflows/definitions\\.ts$',
    }),
    forbid('workers-import-only-the-providers', '^workers/', {
      path: '^models/',
      pathNot: '^models/providers?\\.ts$',
    }),
    forbid(
      'only-the-provider-list-imports-openai',
      SOURCE,
      { path: '^models/openai/' },
      '^models/(openai/|providers\\.ts$)',
    ),
    forbid('the-openai-sdk-stays-in-its-provider', SOURCE, { path: 'node_modules/openai/' }, '^models/openai/'),
    forbid(
      'only-the-provider-list-imports-a-provider',
      SOURCE,
      { path: '^models/anthropic/' },
      '^models/(anthropic/|providers\\.ts$)',
    ),
    forbid('an-sdk-stays-in-its-provider', SOURCE, { path: 'node_modules/@anthropic-ai/' }, '^models/anthropic/'),
    // cli/serve/ starts the API; every other command may only be its client.
    forbid(
      'commands-take-no-use-case-from-the-api',
      '^cli/',
      { path: '^api/', pathNot: '^api/client\\.ts$' },
      '^cli/serve/',
    ),
    forbid('commands-call-no-activity', '^cli/', { path: '^activities/' }),
    forbid('console-imports-schemas-by-type', '^console/', { path: '^schemas/', ...BY_VALUE }),
    forbid('no-node-modules-in-portable-code', under(['compiler', 'workflows', 'console']), {
      dependencyTypes: ['core'],
    }),
    forbid('source-imports-no-tooling', SOURCE, { path: under(['test', 'bench', 'scripts']) }),
    forbid('no-cycles', SOURCE, { circular: true }),
    // An import that is not resolved would slip past every other rule.
    forbid('imports-resolve', SOURCE, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
