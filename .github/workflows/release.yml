name: Release

on:
  release:
    types: [released]

permissions:
  contents: write

jobs:
  major-tag:
    name: Move the major tag to this release
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The tag is the package's version, and dist/ is fresh
        run: |
          test "$GITHUB_REF_NAME" = "v$(node -p "require('./package.json').version")"
          npm ci
          npm run bundle
          test -z "$(git status --porcelain -- dist)"
      - run: git push --force origin "HEAD:refs/tags/${GITHUB_REF_NAME%%.*}"
