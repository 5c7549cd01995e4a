# Publishes the playground at the repository's own GitHub Pages address.
# docs/hosting.md has the steps for a fork.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-go@v7
        with:
          go-version-file: go.mod
      # With CI set, a test fails for want of a tool such as LaTeX, which this runner lacks.
      - run: env -u CI ./build.sh test -short
        env:
          CHROME: google-chrome # the runner's Chromium has no usable sandbox
      - run: ./build.sh
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - id: deployment
        uses: actions/deploy-pages@v5
