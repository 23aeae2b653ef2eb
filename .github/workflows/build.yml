name: Test and package

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run format:check && npm run lint && npm run typecheck
      - run: npm test
      - name: Fetch Electron
        run: node node_modules/electron/install.js
      - name: Smoke test in Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run' || '' }} npx playwright test electron.spec
      # A failed test fails the job, but still leaves an installer to look into it with.
      - name: Package
        if: ${{ !cancelled() }}
        run: npm run package -- -c.extraMetadata.homepage="$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: halftone-${{ runner.os }}
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe
