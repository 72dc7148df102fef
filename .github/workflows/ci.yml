name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    # The tests' packages go by Debian's names, and the exports are compiled against Debian's ns-3.
    container: debian:12.11
    env:
      LANG: C.UTF-8
    steps:
      # Without Git, the checkout would be no repository, and .ci/run could not clone it.
      - name: Install Git, Java and Maven
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends ca-certificates git maven openjdk-17-jdk
          git config --global --add safe.directory '*'
      - uses: actions/checkout@11bd71901bbe5b1630ceea73d27597364c9af683 # v4.2.2
        with:
          persist-credentials: false
      - run: .ci/run
