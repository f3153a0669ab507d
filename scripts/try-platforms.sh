#!/usr/bin/env bash
# On Debian x64: runs the Windows build under Wine and the Linux Arm build under qemu, each through try-build.py.
#   apt-get install wine wine64 qemu-user-static libc6-arm64-cross libstdc++6-arm64-cross
# The app also needs OpenSSL: copy libssl.so.3 and libcrypto.so.3 from libssl3:arm64 to /usr/aarch64-linux-gnu/lib.
#   scripts/try-platforms.sh [win-x64 linux-arm64]
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- win-x64 linux-arm64

# Neither Wine nor qemu copes with the runtime's double mapping of code.
export DOTNET_EnableWriteXorExecute=0 LC_ALL=C.UTF-8

for platform in "$@"; do
  echo "== $platform"
  folder=$PWD/artifacts/try-$platform
  # Wine 8 does not load the precompiled single file that publish.sh makes.
  dotnet publish src/Footfall.Cli --runtime "$platform" --self-contained --output "$folder" --artifacts-path artifacts/build \
    --verbosity quiet -p:PublishReadyToRun=false -p:RunAnalyzers=false
  case $platform in
    win-x64) WINEPREFIX=$PWD/artifacts/wine WINEDEBUG=-all scripts/try-build.py wine "$folder/footfall.exe" ;;
    linux-arm64) scripts/try-build.py qemu-aarch64-static -L /usr/aarch64-linux-gnu "$folder/footfall" ;;
    *) echo "Give win-x64 or linux-arm64." >&2 && exit 2 ;;
  esac
done
