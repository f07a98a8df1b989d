name: R CMD check

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v4
      - uses: r-lib/actions/setup-pandoc@v2
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y libigraph-dev pkg-config
      - if: runner.os == 'macOS'
        run: brew install igraph pkg-config
      # Rtools has no libigraph.
      - uses: r-lib/actions/setup-r-dependencies@v2
        with:
          extra-packages: >-
            any::rcmdcheck
            ${{ runner.os == 'Windows' && 'bioc::Rigraphlib' || '' }}
          needs: check
      - uses: r-lib/actions/check-r-package@v2
