name: Debug menu

on:
  schedule:
    - cron: '17 3 * * *'
  push:
    branches: [main]
    paths: ['App/DebugMenu/**']
  workflow_dispatch:

concurrency: debug-menu

permissions:
  contents: read
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - uses: aws-actions/configure-aws-credentials@v4
        with:
          role-to-assume: ${{ vars.DOCS_ROLE_ARN }}
          aws-region: eu-west-1
      - run: ./publish-menu.sh BETA
        env:
          DOCS_TARGET: s3://example-internal-docs/debug-menu
