# A GitHub Actions workflow for a project that has svconform among its devDependencies.
name: conformance
on: [push]

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - run: >-
          npx svconform run --adapter exec --command './mysim --serve'
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --results shards/${{ matrix.shard }}.jsonl
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: shards

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - run: npx svconform report shards/*.jsonl --out report
      - uses: actions/upload-artifact@v4
        with:
          name: report
          path: report
