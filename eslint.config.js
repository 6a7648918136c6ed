import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** For each folder of lib/, the folders that it may import. */
const layers = {
  model: [],
  asp: [],
  check: ['model'],
  preprocess: ['model'],
  formats: ['model', 'check', 'preprocess'],
  solve: ['model', 'check', 'preprocess', 'asp'],
  plan: ['model', 'check', 'solve'],
  chart: ['model', 'check', 'plan'],
  store: ['model'],
  jobs: ['model', 'check', 'formats', 'solve', 'plan', 'store'],
  api: ['model', 'check', 'formats', 'preprocess', 'solve', 'plan', 'chart', 'store', 'jobs'],
  cli: ['model', 'check', 'formats', 'preprocess', 'solve', 'plan', 'chart'],
};
const serviceLayers = ['store', 'jobs', 'api'];

const importRules = Object.entries(layers).map(([layer, allowed]) => {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point one way.' }];
  if (!serviceLayers.includes(layer)) {
    patterns.push({ regex: '^(@aws|@apollo|graphql)', message: 'Only the service knows AWS and GraphQL.' });
  }
  return { files: [`lib/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default tseslint.config(
  { ignores: ['dist', '.serverless', '.signalbox', 'coverage', '**/generated/**'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  importRules,
  {
    files: ['web/**/*.ts', 'web/**/*.tsx'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/lib/(?!chart/(axes|geometry)|model/calls)',
              message: 'The page knows the service only through GraphQL.',
            },
          ],
        },
      ],
    },
  },
);
