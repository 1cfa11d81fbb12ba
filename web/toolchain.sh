# shellcheck shell=bash
# Installs Emscripten and the packages of package.json under build/web, and puts them on the PATH.
# Emscripten brings the Node.js that the page is built, linted and tested with.
# shellcheck source=cmake/cross.sh
source "$(dirname "${BASH_SOURCE[0]}")/../cmake/cross.sh"

web=$root/build/web
emscripten=$web/emscripten

# This Emscripten is packaged with an older Binaryen than it needs for 64-bit code.
install_emscripten() {
  rm -rf "$emscripten"
  micromamba create --yes --prefix "$emscripten" --channel conda-forge emscripten=4.0.9
  micromamba install --yes --prefix "$emscripten" --channel conda-forge --no-deps binaryen=121
  touch "$emscripten/installed"
}

if ! has micromamba || ! has apt-get; then
  say "building the page needs Debian and micromamba; see docs/page.md"
  exit 4
fi
[[ -f $emscripten/installed ]] || quietly "installing Emscripten" install_emscripten

# shellcheck disable=SC2034 # The scripts that source this one use it.
tools=$(echo "$emscripten"/lib/emscripten-*)
export EMSDK_PYTHON=$emscripten/bin/python3
# The code needs 64-bit pointers and longs. MEMORY64=2 keeps them, and still makes the 32-bit
# WebAssembly that every browser runs.
export EMCC_CFLAGS='-sMEMORY64=2 -fwasm-exceptions'

# Only these few programs, since the environment also has a Clang and a Python of its own.
mkdir -p "$web/bin"
ln -sf "$emscripten"/bin/{node,npm} "$web/bin"
export PATH=$root/web/node_modules/.bin:$web/bin:$PATH

install_node_packages() {
  npm ci --prefix "$root/web"
  cp "$root/web/package-lock.json" "$root/web/node_modules/installed"
}
cmp -s "$root"/web/{package-lock.json,node_modules/installed} ||
  quietly "installing the packages of web/package.json" install_node_packages
