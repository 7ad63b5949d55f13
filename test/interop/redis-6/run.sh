#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")/../../.."

folder=$PWD/node_modules/.cache/redis-6
if [ ! -x "$folder/bin/redis-server" ]; then
  command -v micromamba >/dev/null || { echo 'Skipped: Redis 6 needs micromamba, which is not installed.' && exit; }
  micromamba create -q -y -p "$folder" --override-channels -c conda-forge redis-server=6.2.6
fi
export PATH=$folder/bin:$PATH

node node_modules/vitest/vitest.mjs run packages/redis/test/{marker,fence,clients,connections}.test.ts
node node_modules/vitest/vitest.mjs run --config test/interop/vitest.config.ts test/interop/redis/topologies -t flush
