name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    # The accuracy tests need public data sets that may not be passed on, so this runs on a Debian machine that has them.
    runs-on: [self-hosted, linux]
    timeout-minutes: 30
    if: github.event.pull_request.head.repo.fork != true
    env:
      LEKHA_TEST_DATA: ${{ vars.LEKHA_TEST_DATA }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/run

  platforms:
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test
