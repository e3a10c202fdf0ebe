// What importing the library loads. This is a pass of its own because reachability cannot tell a type from a value.
import arrows from './.dependency-cruiser.js';

export default {
  forbidden: [
    {
      name: 'library-loads-no-service',
      severity: 'error',
      from: { path: '^index[.]ts$' },
      to: {
        path: ['^store/', 'node_modules/(@temporalio|@anthropic-ai|openai|undici|libsql|kysely|pg)/'],
        reachable: true,
      },
    },
  ],
  options: { ...arrows.options, tsPreCompilationDeps: false },
};
