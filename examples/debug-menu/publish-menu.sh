#!/bin/sh
# Builds the page of the debug menu for one set of build flags, and publishes it.
# Usage: DOCS_TARGET=s3://bucket/prefix [DOCS_LABEL=2.4.0] ./publish-menu.sh [FLAG...]
# Credentials, and AWS_ENDPOINT_URL for a service other than AWS, come from the environment.
set -eu
: "${DOCS_TARGET:?Set it to s3://bucket/prefix, or to a folder.}"
cd "$(dirname "$0")"

for flag; do
  shift
  set -- "$@" -D "$flag"
done

npx --no-install docspout catalog -s App/DebugMenu --root menuData --title 'Debug menu' --strict \
  -D os=iOS -D canImport=ActivityKit "$@" -o docs
npx --no-install docspout publish docs --to "$DOCS_TARGET" ${DOCS_LABEL:+--label "$DOCS_LABEL"}
