#!/usr/bin/env bash
# Installs whatever is missing of the compilers and tools that the tests use. Written for Debian 12; safe to run again.
# Debian's packages need root or sudo. The rest goes in a cache folder that every checkout shares.
set -euo pipefail

KOTLIN_VERSION=2.2.21
DOTNET_VERSION=8
RUFF_VERSION=0.17.8
JACKSON_VERSION=2.22.4
KOTLINX_SERIALIZATION_VERSION=1.9.0
OLDEST_NODE=20.12
CURRENT_TYPESCRIPT=7.1.2
# test/targets/support/tools.ts looks in the same place.
CACHE=${NEXT_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/next-idl/toolchains}
PATH=$CACHE/bin:$PATH:$HOME/.cargo/bin:/usr/local/go/bin

has() { command -v "$1" >/dev/null; }
works() { "$@" >/dev/null 2>&1; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

install_debian_packages() {
  local missing=() pair
  for pair in gcc:gcc g++:g++ clang++:clang make:make ninja:ninja-build cmake:cmake go:golang-go javac:default-jdk-headless mvn:maven python3:python3 \
    mcs:mono-mcs php:php-cli lua5.4:lua5.4 protoc:protobuf-compiler ruby:ruby nvim:neovim chromium:chromium \
    luacheck:lua-check phpcs:php-codesniffer tmux:tmux flatc:flatbuffers-compiler /usr/bin/time:time; do
    has "${pair%%:*}" || missing+=("${pair#*:}")
  done
  [ -f /usr/include/google/protobuf/duration.proto ] || missing+=(libprotobuf-dev)
  [ -f /usr/include/nlohmann/json.hpp ] || missing+=(nlohmann-json3-dev)
  # Clang's sanitizers and libFuzzer.
  works compgen -G "$(clang -print-resource-dir 2>/dev/null)/lib/*/libclang_rt.asan*" || missing+=(libclang-rt-dev)
  works python3 -c "import ensurepip" || missing+=(python3-venv)
  # The plain rustc of Debian 12 is too old for serde; the -web packages are kept current.
  has rustup || { works clippy-driver --version && works rustfmt --version; } ||
    missing+=(rustc-web cargo-web rust-web-clippy rustfmt-web)
  [ ${#missing[@]} -gt 0 ] || return 0

  if ! has apt-get; then
    echo "There is no apt-get here. Install your system's equivalents of: ${missing[*]}" >&2
    exit 1
  fi
  echo "Installing ${missing[*]}"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
}

install_clippy() {
  works clippy-driver --version && works rustfmt --version && return
  works rustc --version || rustup default stable
  rustup component add clippy rustfmt
}

install_mypy() {
  works mypy --version && return
  echo "Installing mypy"
  python3 -m venv --clear "$CACHE/mypy"
  "$CACHE/mypy/bin/pip" install --quiet mypy
  ln -sf ../mypy/bin/mypy "$CACHE/bin/mypy"
}

# At one version, since its layout of code changes from year to year.
install_ruff() {
  [ "$(ruff --version 2>/dev/null)" = "ruff $RUFF_VERSION" ] && return
  echo "Installing ruff $RUFF_VERSION"
  python3 -m venv --clear "$CACHE/ruff"
  "$CACHE/ruff/bin/pip" install --quiet "ruff==$RUFF_VERSION"
  ln -sf ../ruff/bin/ruff "$CACHE/bin/ruff"
}

# The native compiler, which reads JSDoc in its own way. The checkout's tsc is the last one written in TypeScript.
install_current_typescript() {
  [ "$(tsc-current --version 2>/dev/null)" = "Version $CURRENT_TYPESCRIPT" ] && return
  echo "Installing TypeScript $CURRENT_TYPESCRIPT"
  npm install --silent --prefix "$CACHE/tsc-current" "typescript@$CURRENT_TYPESCRIPT"
  ln -sf ../tsc-current/node_modules/.bin/tsc "$CACHE/bin/tsc-current"
}

# install_from_conda NAME PACKAGE PROGRAM: makes a package's program the command NAME.
install_from_conda() {
  works "$1" --version && return
  if ! has micromamba; then
    echo "There is no micromamba here. Install it, or put the $3 of $2 on the PATH as $1." >&2
    exit 1
  fi
  echo "Installing $2"
  rm -rf "${CACHE:?}/$1"
  micromamba create --yes --quiet --prefix "$CACHE/$1" --channel conda-forge "$2"
  ln -sf "../$1/bin/$3" "$CACHE/bin/$1"
}

# The oldest .NET that the C# output is for. `dotnet-csc` is its compiler alone, which needs no project and no NuGet.
install_dotnet() {
  works dotnet-csc -version && return
  echo "Installing .NET $DOTNET_VERSION"
  rm -rf "${CACHE:?}/dotnet"
  micromamba create --yes --quiet --prefix "$CACHE/dotnet" --channel conda-forge "dotnet-sdk=$DOTNET_VERSION"
  cat >"$CACHE/bin/dotnet" <<'WRAPPER'
#!/bin/sh
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_EnableDiagnostics=0 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
exec "$(dirname "$0")/../dotnet/lib/dotnet/dotnet" "$@"
WRAPPER
  cat >"$CACHE/bin/dotnet-csc" <<'WRAPPER'
#!/bin/sh
home=$(dirname "$0")/../dotnet/lib/dotnet
for library in "$home"/packs/Microsoft.NETCore.App.Ref/*/ref/*/*.dll; do set -- "-reference:$library" "$@"; done
DOTNET_TieredPGO=0 exec "$(dirname "$0")/dotnet" "$home"/sdk/*/Roslyn/bincore/csc.dll -nologo "$@"
WRAPPER
  chmod +x "$CACHE/bin/dotnet" "$CACHE/bin/dotnet-csc"
}

# Real .proto files for `next import`. The tests find the folder as they find a tool.
install_google_protos() {
  local home=$CACHE/google-protos
  [ -f "$CACHE/bin/google-proto-files/package.json" ] && return
  echo "Installing google-proto-files"
  npm install --prefix "$home" --ignore-scripts --no-audit --no-fund --silent google-proto-files@5.0.3
  ln -sfn ../google-protos/node_modules/google-proto-files "$CACHE/bin/google-proto-files"
}

# install_from_maven NAME GROUP ARTIFACT VERSION: puts it, and the jars that it needs, in $CACHE/NAME/lib.
install_from_maven() {
  local home=$CACHE/$1
  [ "$(cat "$home/version" 2>/dev/null)" = "$4" ] && return
  echo "Installing $3 $4"
  rm -rf "$home"
  mkdir -p "$home"
  cat >"$home/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>local</groupId>
  <artifactId>$1</artifactId>
  <version>1</version>
  <dependencies>
    <dependency>
      <groupId>$2</groupId>
      <artifactId>$3</artifactId>
      <version>$4</version>
    </dependency>
  </dependencies>
</project>
POM
  mvn --batch-mode --quiet --file "$home/pom.xml" -DoutputDirectory=lib -Dmdep.stripVersion=true \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
  echo "$4" >"$home/version"
}

# Its own launcher finds neither its files through a link, nor the Node that it was built for.
install_code_server() {
  works code-server --version --config /dev/null && return
  local home=$CACHE/code-server
  rm -f "$CACHE/bin/code-server"
  install_from_conda code-server code-server code-server
  rm "$CACHE/bin/code-server"
  printf '#!/bin/sh\nexec "%s/bin/node" "%s/share/code-server/out/node/entry.js" "$@"\n' "$home" "$home" >"$CACHE/bin/code-server"
  chmod +x "$CACHE/bin/code-server"
}

install_kotlin() {
  local home=$CACHE/kotlin
  grep -qsF "Kotlin $KOTLIN_VERSION," "$CACHE/bin/kotlinc" && [ -f "$home/lib/kotlin-stdlib.jar" ] && return
  rm -rf "$home" "$CACHE/bin/kotlinc"
  install_from_maven kotlin org.jetbrains.kotlin kotlin-compiler "$KOTLIN_VERSION"
  # The wrapper comes last, so that an install that was cut short is done again.
  cat >"$home/kotlinc" <<WRAPPER
#!/bin/sh
# Kotlin $KOTLIN_VERSION, with the JVM tuned for short runs.
home=\$(dirname "\$0")/../kotlin
exec java -Xmx3g -Xss16m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "\$home/lib/*" \\
  org.jetbrains.kotlin.cli.jvm.K2JVMCompiler -kotlin-home "\$home" "\$@"
WRAPPER
  chmod +x "$home/kotlinc"
  mv "$home/kotlinc" "$CACHE/bin/kotlinc"
}

mkdir -p "$CACHE/bin"
install_debian_packages
install_clippy
install_mypy
install_ruff
install_current_typescript
install_kotlin
install_from_maven jackson com.fasterxml.jackson.core jackson-databind "$JACKSON_VERSION"
install_from_maven kotlinx-plugin org.jetbrains.kotlin kotlin-serialization-compiler-plugin "$KOTLIN_VERSION"
install_from_maven kotlinx org.jetbrains.kotlinx kotlinx-serialization-json-jvm "$KOTLINX_SERIALIZATION_VERSION"
install_dotnet
install_google_protos
install_from_conda oldest-node "nodejs=$OLDEST_NODE" node
install_from_conda protoc-current "libprotobuf>=6" protoc
install_from_conda tree-sitter tree-sitter-cli tree-sitter
install_from_conda hx helix hx
install_code_server
echo "Every toolchain is installed. The tests also look in $CACHE/bin."
