/** The only core file that may name When I Work: it hands the integration to the use cases that need one. */
const WIRING = '^lib/wiring\\.ts$';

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
      from: { path: '^lib/', pathNot: ['^lib/wheniwork/', WIRING] },
      to: { path: ['^lib/wheniwork/', WIRING] },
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
