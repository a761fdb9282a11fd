import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The engine's folders, lowest first. Each may import only from those before it. */
const LAYERS = [
  'numerics',
  'optimization',
  'units',
  'thermo',
  'molecules',
  'solventDesign',
  'flowsheet',
  'sfiles',
  'pgraph',
  'assessment',
  'heat',
  'simulation',
  'stages',
  'kinetics',
  'reactionNetwork',
  'techniques',
  'columns',
  'hybrid',
  'solventSelection',
  'synthesis',
  'reactorTrain',
  'routes',
  'design',
  'drawing',
  'sustainability',
  'retrofit',
  'integration',
  'export',
  'study',
];

/** The engine modules that the page may load. From the others it may import only types. */
const LIGHT = [
  'errors',
  'numerics/',
  'optimization/progress',
  'units/',
  'flowsheet/',
  'sfiles/',
  'thermo/(compound|modelChoice)',
  'molecules/library',
  'solventDesign/(buildingGroups|targets)',
  'solventSelection/terms',
  'assessment/assumptions',
  'reactionNetwork/(network|publishedPrices|words)',
  'heat/(problem|tables)$',
  'integration/tables',
  'study/heat(Edits|Rows|Table)',
  'synthesis/criteria',
  'routes/(library|terms|words)',
  'study/pgraphFiles/',
  'design/(streamTable|summary)',
  'retrofit/measures',
  'study/(columnSearch|newHybrid)$',
  'study/(\\w*[sS]chema|kinds|file|link|fromSfiles|examples|defaults|equation|sweep)',
];

const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});
const outsideEngine = { regex: '^(node:|react|zustand)|/(ui|worker|cli)/', message: 'The engine is plain TypeScript.' };

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '.venv'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', eqeqeq: 'error' } },
  { files: ['tests/**', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/ui/**'], ...reactHooks.configs.flat.recommended },
  { files: ['src/engine/**'], rules: { 'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch'] } },
  forbid(['src/engine/**'], outsideEngine),
  LAYERS.slice(0, -1).map((layer, at) =>
    forbid([`src/engine/${layer}/**`], outsideEngine, {
      regex: `\\.\\./(${LAYERS.slice(at + 1).join('|')})/`,
      message: 'Imports run down towards numerics.',
    }),
  ),
  forbid(['src/worker/**'], { regex: '/(ui|cli)/', message: 'The worker imports only the engine.' }),
  forbid(['src/cli/**'], { regex: '/(ui|worker)/', message: 'The command line imports only the engine.' }),
  forbid(['src/ui/**'], {
    regex: `/cli/|/engine/(?!${LIGHT.join('|')})`,
    allowTypeImports: true,
    message: 'Computing belongs in the worker.',
  }),
);
