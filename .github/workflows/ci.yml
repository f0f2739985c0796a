name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DISPATCH_DESK_ELECTRON: official

jobs:
  test-and-build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Install a display, and allow Electron's sandbox
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y --no-install-recommends libgtk-3-0t64 libnss3 libasound2t64 libgbm1 xvfb xauth
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - id: install
        run: npm ci --ignore-scripts --no-audit --no-fund
      - if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck
      - run: npm test
      - name: Build the installer
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v5
        with:
          name: installer-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.AppImage
            dist/*.exe
            dist/*.dmg
