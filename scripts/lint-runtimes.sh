#!/usr/bin/env bash
# Compiles, lints and checks the layout of the targets' runtime files where they lie, with each language's usual tools.
set -uo pipefail
cd "$(dirname "$0")/.."

CACHE=${NEXT_TOOLCHAINS:-${XDG_CACHE_HOME:-$HOME/.cache}/next-idl/toolchains}
PATH=$CACHE/bin:$PWD/node_modules/.bin:$PATH:$HOME/.cargo/bin:/usr/local/go/bin

# Without -pedantic, which refuses a file of only macros; the targets' tests use it on whole outputs.
lint_c() {
  gcc -std=c11 -Wall -Wextra -Wconversion -Wshadow -Werror -fsyntax-only ./*.h
}

lint_cpp() {
  # These include the rest.
  g++ -std=c++17 -Wall -Wextra -pedantic -Wconversion -Wshadow -Werror -fsyntax-only -x c++ box.h print.h codec.h binary.h json.h
}

lint_csharp() {
  local scratch
  scratch=$(mktemp -d)
  trap "rm -r '$scratch'" EXIT
  mcs -langversion:7 -warn:4 -warnaserror -target:library -out:"$scratch/runtime.dll" $(ls ./*.cs | grep -v Json) &&
    dotnet-csc -langversion:7.3 -warn:9 -warnaserror -target:library -out:"$scratch/runtime.dll" ./*.cs
}

lint_go() {
  GOWORK=off go vet . || return
  local changes
  changes=$(gofmt -d .) && [ -z "$changes" ] || { echo "$changes"; return 1; }
}

lint_java() {
  local scratch
  scratch=$(mktemp -d)
  trap "rm -r '$scratch'" EXIT
  javac --release 17 -Xlint:all -Xdoclint:all,-missing -Werror -cp "$CACHE/jackson/lib/*" -d "$scratch" ./*.java
}

lint_kotlin() {
  local scratch jars=("$CACHE"/kotlinx/lib/kotlinx-*.jar)
  scratch=$(mktemp -d)
  trap "rm -r '$scratch'" EXIT
  kotlinc -Werror -cp "$(IFS=:; echo "${jars[*]}")" -d "$scratch" ./*.kt
}

lint_lua() {
  luacheck --quiet --no-color --std lua54 --max-line-length 130 .
}

# The files hold several classes each, since they become one.
lint_php() {
  local file
  for file in ./*.php; do php -l "$file" >/dev/null || return; done
  phpcs -q --standard=PSR12 --warning-severity=0 --exclude=PSR1.Classes.ClassDeclaration .
}

lint_html() {
  eslint . && prettier --log-level warn --check .
}

lint_python() {
  (cd .. && mypy --strict --no-error-summary --cache-dir=/dev/null runtime) &&
    ruff check --quiet --no-cache . &&
    ruff format --quiet --no-cache --diff .
}

lint_rust() {
  rustfmt --check --edition 2021 ./*.rs && rustfmt --check --edition 2024 ./*.rs &&
    CARGO_TARGET_DIR=$CACHE/rust-runtime cargo clippy --quiet --locked -- -D warnings
}

lint_ts() {
  tsc --project . && eslint . && prettier --log-level warn --check .
}

status=0
for folder in builtin-templates/*/runtime; do
  lang=$(basename "$(dirname "$folder")")
  # A runtime for which there is no function fails too.
  (cd "$folder" && "lint_$lang") || { echo "$folder did not pass"; status=1; }
done
exit $status
