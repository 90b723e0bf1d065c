name: CI

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  checks:
    name: Lint, fresh dist/ and tests
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - uses: actions/setup-go@v6
        with:
          go-version: stable
          cache: false
      - run: .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome

  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        go: [stable]
        include:
          - os: ubuntu-latest
            go: '1.19'
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - uses: actions/setup-go@v6
        with:
          go-version: ${{ matrix.go }}
          cache: false

      - name: The action on a module that passes
        uses: ./
        with:
          moduleDirectory: fixtures/green
          cover: true
          history: true
      - name: The action on a module that fails
        id: red
        uses: ./
        with:
          moduleDirectory: fixtures/demo
          title: The demo, which is meant to fail
          failStep: false
          annotations: false
      - name: It saw the failures, and uploaded the log
        shell: bash
        env:
          FAILED: ${{ steps.red.outputs.failed }}
          ARTIFACT: ${{ steps.red.outputs.artifactUrl }}
        run: test "$FAILED" = 3 && test -n "$ARTIFACT"

      - run: npm ci
      - run: npm test
