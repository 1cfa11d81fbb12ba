# shellcheck shell=bash
# Sourced by the scripts that set up and build. Everything here writes to standard error only, and
# reads nothing from standard input, so that those scripts can stand in a pipeline.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034 # The scripts that source this use it.
build_packages=(g++ cmake ninja-build pkgconf libboost-program-options-dev libgmp-dev libre2-dev
  libfmt-dev libutf8proc-dev nlohmann-json3-dev)

say() { echo "frobenius: $*" >&2; }

is_debian() { command -v dpkg-query >/dev/null && command -v apt-get >/dev/null; }

# install_packages NAME...: installs those that are missing.
install_packages() {
  is_debian || return 0
  local package missing=() installed as_root=()
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  if (($(id -u) != 0)); then
    if ! command -v sudo >/dev/null; then
      say "there is no sudo; run this as root first: apt-get install ${missing[*]}"
      exit 4
    fi
    as_root=(sudo)
  fi
  say "installing ${missing[*]}"
  {
    # One source that is out of reach should not keep the others from being used.
    "${as_root[@]}" apt-get -qq update || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get -qq -y -o DPkg::Lock::Timeout=300 --no-install-recommends install "${missing[@]}"
  } </dev/null >&2 || {
    say "could not install ${missing[*]}"
    exit 4
  }
}

# configure PRESET PACKAGE...: on another system, a failure lists the packages.
configure() {
  local preset=$1 log
  shift
  log=$(cmake -S "$root" --preset "$preset" 2>&1 </dev/null) && return 0
  echo "$log" >&2
  is_debian || say "install this system's equivalents of these Debian packages: $*"
  exit 4
}

# Two commands of one pipeline must not build at once. The lock ends with the calling shell.
lock_build() {
  mkdir -p "$root/build"
  exec 9>"$root/build/.lock"
  if command -v flock >/dev/null; then flock 9; fi
}

# make_environment FOLDER REQUIREMENTS: a virtual environment of Python that has these packages.
make_environment() {
  cmp -s "$2" "$1/requirements.txt" && return 0
  install_packages python3-venv python3-dev make
  say "installing $(grep -v '^#' "$2" | xargs)"
  /usr/bin/python3 -m venv --clear "$1"
  # With no cache, since a wheel in it may have been compiled with other flags.
  "$1/bin/pip" install --no-cache-dir --quiet --disable-pip-version-check -r "$2" </dev/null >&2
  cp "$2" "$1/requirements.txt"
}
