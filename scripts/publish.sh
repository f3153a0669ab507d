#!/usr/bin/env bash
# Builds the downloads that need no .NET: artifacts/footfall-<platform>.zip or .tar.gz. Any platform can build them all.
#   scripts/publish.sh [win-x64 osx-arm64 ...]
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- win-x64 win-arm64 osx-arm64 osx-x64 linux-x64 linux-arm64

for platform in "$@"; do
  folder=artifacts/footfall-$platform
  rm -rf "$folder" "$folder.zip" "$folder.tar.gz"
  dotnet publish src/Footfall.Cli --runtime "$platform" --self-contained --output "$folder" --artifacts-path artifacts/build \
    --verbosity quiet -p:PublishSingleFile=true -p:DebugType=none \
    -p:PublishDocumentationFiles=false -p:PublishReferencesDocumentationFiles=false
  if [ "$platform" = "$(dotnet msbuild src/Footfall.Cli -getProperty:NETCoreSdkPortableRuntimeIdentifier)" ]; then
    scripts/try-build.py "$(ls "$folder"/footfall*)"
  fi
  cp LICENSE README.md "$folder"

  # Something to double-click, for people who never open a terminal.
  case $platform in
    win-*) printf '@echo off\r\ntitle Footfall\r\n"%%~dp0footfall.exe" app %%*\r\nif errorlevel 1 pause\r\n' > "$folder/Footfall app.cmd" ;;
    *)
      launcher="$folder/Footfall app.$([[ $platform == osx-* ]] && echo command || echo sh)"
      printf '#!/bin/sh\nexec "$(dirname "$0")/footfall" app "$@"\n' > "$launcher"
      chmod +x "$launcher"
      ;;
  esac
  case $platform in
    win-*) archive=$folder.zip && python3 -m zipfile --create "$archive" "$folder" ;;
    *) archive=$folder.tar.gz && tar -czf "$archive" -C artifacts "footfall-$platform" ;;
  esac
  echo "$archive"
done
