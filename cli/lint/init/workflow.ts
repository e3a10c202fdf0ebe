import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../schemas/errors.js';
import { readIfPresent, type Step } from './change.js';
import { declaredSpec, type Manifest } from './manifest.js';

// npm looks up anything else by name in a registry, where "sayso" is not this project.
const SOURCE =
  /^(?:(?:git\+https|git\+ssh|https):\/\/|github:)[\w@:/.~+#%=-]+$|^(?:file:(?!\/|\.\.)|\.\/)[\w/.+-]+\.(?:tgz|tar\.gz)$/;
const HOLDS_LOGIN = /https:\/\/[^/]*@/;

const isSource = (spec: string): boolean => SOURCE.test(spec) && !HOLDS_LOGIN.test(spec);

export function checkSource(source: string | undefined): void {
  if (source === undefined || isSource(source)) return;
  throw new InputError(
    '--source takes a git URL (git+https://…) or a tarball (https://… or ./….tgz), with no password in it; ' +
      'sayso is in no registry',
  );
}

const workflowText = (source: string): string => `name: sayso

on:
  push:
  pull_request:

permissions:
  contents: read
  security-events: write
  # The upload needs this in a private repository.
  actions: read

jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install sayso from its git URL or tarball
        env:
          SAYSO_SOURCE: ${source}
        run: |
          case "$SAYSO_SOURCE" in
            git+*://* | https://* | github:* | file:* | ./*) ;;
            *) echo "::error::Set the repository variable SAYSO_SOURCE to sayso's git URL or tarball"; exit 2 ;;
          esac
          npm install --allow-git=root --allow-remote=root --prefix "$RUNNER_TEMP/sayso" "$SAYSO_SOURCE"
          echo "$RUNNER_TEMP/sayso/node_modules/.bin" >> "$GITHUB_PATH"
      - name: Write the findings as SARIF
        run: sayso lint --quiet --fail-on never --format sarif > "$RUNNER_TEMP/sayso.sarif"
      - name: Show them on the pull request
        id: upload
        # The upload is refused where code scanning is off. The next step says so, and the lint still runs.
        continue-on-error: true
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: \${{ runner.temp }}/sayso.sarif
          category: sayso
      - name: Report a failed upload
        if: steps.upload.outcome == 'failure'
        run: echo "::warning::sayso's findings were not uploaded. See the step above; code scanning may be off for this repository"
      - run: sayso lint --quiet
`;

/** A GitHub Actions workflow, unless one already runs `sayso lint`. */
export async function workflowStep(root: string, manifest: Manifest, named: string | undefined): Promise<Step> {
  const folder = join(root, '.github/workflows');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
  for (const name of names) {
    if (/\bsayso lint\b/.test((await readIfPresent(join(folder, name)))?.text ?? '')) return null;
  }
  if (names.includes('sayso.yml'))
    return '.github/workflows/sayso.yml exists, so it is left alone. Have it run: sayso lint';
  const source = [named, declaredSpec(manifest)].find((spec) => spec !== undefined && isSource(spec));
  const change = { path: join(folder, 'sayso.yml'), before: null };
  if (source) return { ...change, after: workflowText(JSON.stringify(source)) };
  const followUp = "On GitHub, set the repository variable SAYSO_SOURCE to sayso's git URL or tarball.";
  return { ...change, after: workflowText('${{ vars.SAYSO_SOURCE }}'), followUp };
}
