// The arrows of the architecture. `test/architecture.test.ts` applies them, and .dependency-cruiser.library.js.

/** What each folder may import, besides itself and schemas/. cli/ wires it all up, and may import any of them. */
const ARROWS = {
  schemas: [],
  compiler: [],
  sources: [],
  models: ['compiler'],
  store: [],
  activities: ['compiler', 'sources', 'models', 'store'],
  workflows: ['activities'],
  workers: ['workflows', 'activities', 'store'],
  services: ['compiler', 'sources', 'store', 'workflows'],
  api: ['services', 'compiler', 'sources', 'store'],
  console: [],
};
const FOLDERS = [...Object.keys(ARROWS), 'cli'];

const under = (folders) => `^(${folders.join('|')})/`;
const SOURCE = [under(FOLDERS), '^index\\.ts$'];
const BY_VALUE = { dependencyTypesNot: ['type-only', 'type-import'] };

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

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
    forbid('console-imports-schemas-by-type', '^console/', { path: '^schemas/', ...BY_VALUE }),
    forbid('no-node-modules-in-portable-code', under(['compiler', 'workflows', 'console']), {
      dependencyTypes: ['core'],
    }),
    forbid('source-imports-no-tooling', SOURCE, { path: under(['test', 'bench', 'scripts']) }),
    forbid('no-cycles', SOURCE, { circular: true, viaOnly: BY_VALUE }),
    // An import that is not resolved would slip past every other rule.
    forbid('imports-resolve', SOURCE, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
