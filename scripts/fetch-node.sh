#!/usr/bin/env bash
# Installs a major version of Node under node_modules/.cache, once, and prints the folder that holds its bin and include.
set -euo pipefail
cd "$(dirname "$0")/.."

# `pnpm test:latest` sets this, so that every suite runs on the newest Node.
if [ -n "${EPOP_NODE_HOME:-}" ]; then
  echo "$EPOP_NODE_HOME"
  exit
fi

case "${1:-}" in
  20) version=20.20.2 ;;
  22) version=22.22.3 ;;
  24) version=24.16.0 ;;
  26) version=26.10.0 ;;
  *) echo 'Usage: fetch-node.sh 20|22|24|26' >&2 && exit 2 ;;
esac

folder=$PWD/node_modules/.cache/node-$1
if [ "$("$folder/bin/node" --version 2>/dev/null)" != "v$version" ]; then
  rm -rf "$folder" "$folder-npm"
  if command -v micromamba >/dev/null; then
    micromamba create -q -y -p "$folder" --override-channels -c conda-forge "nodejs=$version" >&2
  else
    echo "micromamba is not installed, so Node $version comes from npm's node package, a third party's copy." >&2
    npm install --silent --no-save --prefix "$folder-npm" "node@$version" >&2
    ln -s "$(dirname "$folder-npm"/node_modules/node/node_modules/node-*/include)" "$folder"
  fi
fi
echo "$folder"
