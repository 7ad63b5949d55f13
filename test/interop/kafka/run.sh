#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
suite=$PWD
node_home=$(bash ../../../scripts/fetch-node.sh 22)
export PATH=$node_home/bin:$PATH

# Confluent's install script would download a binary, so compile the source in its package, once.
cd -P node_modules/@confluentinc/kafka-javascript
if [ ! -f build/Release/confluent-kafka-javascript.node ]; then
  library=$PWD/deps/librdkafka
  [ -f "$library/config.h" ] || (
    cd "$library"
    bash ./configure --no-download --disable-optimization --disable-debug-symbols \
      --disable-ssl --disable-gssapi --disable-curl --disable-zstd --disable-lz4-ext
  )
  make -s -j2 -C "$library" libs
  # Not --nodedir, which a nodedir in the user's npm settings would override.
  npm_config_nodedir="$node_home" BUILD_LIBRDKAFKA=0 \
    CXXFLAGS="-w -O0 -I$library/src -I$library/src-cpp -I$node_home/include" \
    LDFLAGS="-L$library/src -L$library/src-cpp -Wl,--disable-new-dtags,-rpath,$library/src:$library/src-cpp" \
    "$suite/node_modules/.bin/node-gyp" rebuild --silent
fi

cd "$suite/../../.."
node node_modules/typescript/bin/tsc -p test/interop/kafka/tsconfig.json
node node_modules/vitest/vitest.mjs run --config test/interop/vitest.config.ts test/interop/kafka/ "$@"
