# Builds the website and its PDFs, and publishes them on GitHub Pages.
# Copy this to .github/workflows/pages.yml. In the repository's settings, under Pages, choose GitHub Actions.
name: Publish

on:
  push:
    branches: [main, master]
  workflow_dispatch:

env:
  # Where pip finds sitegen, which is not on PyPI. Extras go after a path: ".[netcdf,solar,turbines]".
  #   .                                             this repository is a copy of sitegen's
  #   ./wind_sitegen-0.1.0-py3-none-any.whl         a wheel that you have committed
  #   git+https://github.com/OWNER/REPOSITORY@TAG   a repository that holds sitegen
  SITEGEN_SOURCE: "."
  SITES: sites

permissions:
  contents: read

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.14"
      - name: Install Pango
        run: |
          sudo apt-get update
          sudo apt-get install --yes libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      - name: Install sitegen
        run: |
          if [ "$SITEGEN_SOURCE" = . ] && [ ! -d sitegen ]; then
            echo "::error::This repository does not hold sitegen. Set SITEGEN_SOURCE in the workflow."
            exit 1
          fi
          python -m pip install "$SITEGEN_SOURCE"
      - name: Build
        run: python -m sitegen build "$SITES" --output _site
      - uses: actions/upload-pages-artifact@v4
        with:
          path: _site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
