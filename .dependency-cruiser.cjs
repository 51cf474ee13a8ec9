/** All that belongs to When I Work, with the demo that runs on its simulator. See docs/removing-wiw.md. */
const WHEN_I_WORK = [
  'app/admin/sync/scans/',
  'app/admin/transition/',
  'app/api/webhooks/wheniwork/',
  'app/demo/',
  'cli/demo/',
  'cli/wheniwork/',
  'components/demo/',
  'components/wheniwork/',
  'demo/',
  'inngest/wheniwork-jobs.ts',
  'lib/demo/',
  'lib/wheniwork/',
];

/** The only other files that may import any of that, and what each may import. */
const PLUG_IN_POINTS = {
  'app/admin/sync/page.tsx': ['app/admin/sync/scans/wiw-scans.tsx'],
  'app/layout.tsx': ['app/demo/toolbar.tsx'],
  'app/signin/page.tsx': ['app/demo/sign-in.tsx'],
  'cli/main.ts': ['cli/wheniwork/commands.ts'],
  'inngest/jobs.ts': ['inngest/wheniwork-jobs.ts'],
  'lib/wiring.ts': ['lib/wheniwork/plug-in.ts', 'lib/wheniwork/api/lanes.ts'],
};

/** @param {string[]} paths */
const startingWith = (paths) => paths.map((path) => `^${path.replaceAll('.', '\\.')}`);

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved-imports', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'db-is-the-bottom-layer',
      severity: 'error',
      from: { path: '^db/' },
      to: { path: '^(app|cli|components|demo|inngest|lib)/' },
    },
    {
      name: 'lib-knows-no-caller',
      severity: 'error',
      from: { path: '^lib/' },
      to: { path: '^(app|cli|components|demo|inngest)/' },
    },
    {
      name: 'core-does-not-know-when-i-work',
      severity: 'error',
      from: { pathNot: startingWith([...WHEN_I_WORK, ...Object.keys(PLUG_IN_POINTS)]) },
      to: { path: startingWith(WHEN_I_WORK) },
    },
    ...Object.entries(PLUG_IN_POINTS).map(([file, allowed]) => ({
      name: 'a-plug-in-point-imports-only-its-plug-in',
      severity: 'error',
      from: { path: startingWith([file]) },
      to: { path: startingWith(WHEN_I_WORK), pathNot: startingWith(allowed) },
    })),
    {
      name: 'use-cases-do-not-import-the-wiring',
      severity: 'error',
      from: { path: '^lib/' },
      to: { path: startingWith(['lib/wiring.ts']) },
    },
    {
      name: 'primitives-know-no-domain',
      severity: 'error',
      from: { path: '^components/ui/' },
      to: { path: '^(app|components|db|lib)/', pathNot: '^components/ui/' },
    },
    {
      name: 'components-are-handed-their-data',
      severity: 'error',
      from: { path: '^components/' },
      to: { path: '^(app|cli|db|inngest)/' },
    },
    {
      name: 'the-simulator-shares-no-code-with-locum',
      severity: 'error',
      from: { path: '^demo/' },
      to: { path: '^(app|cli|components|db|inngest|lib)/' },
    },
    {
      name: 'only-the-demo-command-loads-the-demo',
      severity: 'error',
      from: { pathNot: ['^demo/', '^cli/demo/'] },
      to: { path: '^demo/' },
    },
    {
      name: 'the-product-needs-no-test-tools',
      severity: 'error',
      from: {},
      to: { dependencyTypes: ['npm-dev'], dependencyTypesNot: ['type-only'], pathNot: '@types/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
