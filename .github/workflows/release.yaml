name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: Check that the tag is the integration's version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version custom_components/ws2815/manifest.json)"
      - run: script/package
      - run: gh release create "$GITHUB_REF_NAME" dist/ws2815.zip --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
