name: Downloads

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: scripts/publish.sh
      - name: Attach the downloads to a draft release
        run: gh release create "$GITHUB_REF_NAME" --draft --title "Footfall $GITHUB_REF_NAME" artifacts/*.zip artifacts/*.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
