# shellcheck shell=bash
# Sourced by the scripts that build for another platform: the page, and the tests of platforms. They
# run on Debian, and unlike ./run may use GNU's tools.
# shellcheck source=cmake/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# quietly WHAT COMMAND...: says what is being done, and shows its output only if it fails.
quietly() {
  local log status
  say "$1"
  log=$(mktemp)
  # Within a condition, bash would go on after a failure in a function.
  set +e
  (
    set -e
    "${@:2}"
  ) >"$log" 2>&1
  status=$?
  set -e
  ((status == 0)) || tail -n 60 "$log" >&2
  rm "$log"
  return $status
}

# Prints the address of the Debian mirror that this machine uses.
# shellcheck disable=SC2016 # apt expands the variable.
debian_mirror() {
  apt-get -qq update >&2 || true
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# private_apt FOLDER TYPE RELEASES ARGUMENT...: runs apt-get in that folder, on those releases. It
# has a state of its own there, so the machine's configuration is left alone.
private_apt() (
  local mirror release apt=(apt-get -qq -o "Dir::Etc::SourceList=$1/sources.list"
    -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$1/lists" -o "Dir::Cache=$1"
    -o "APT::Sandbox::User=$(id -un)" -o APT::Architectures::=arm64)
  mirror=$(debian_mirror)
  mkdir -p "$1/lists/partial"
  cd "$1" || exit
  for release in $3; do
    echo "$2 [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $release main"
  done >sources.list
  "${apt[@]}" update
  "${apt[@]}" "${@:4}"
)

# use_only PREFIX: CMake and pkg-config take the libraries from there.
use_only() { export CMAKE_PREFIX_PATH=$1 PKG_CONFIG_LIBDIR=$1/lib/pkgconfig; }

# cross_compile_for SYSTEM PROCESSOR PREFIX LINE: writes a toolchain file for CC, CXX and AR, which
# ends in that line, and has CMake use it.
cross_compile_for() {
  use_only "$3"
  export CMAKE_TOOLCHAIN_FILE=$3.cmake
  mkdir -p "$3"
  cat >"$CMAKE_TOOLCHAIN_FILE" <<END
set(CMAKE_SYSTEM_NAME $1)
set(CMAKE_SYSTEM_PROCESSOR $2)
set(CMAKE_AR "$(command -v "$AR")")
set(CMAKE_RANLIB "$(command -v "$RANLIB")")
list(APPEND CMAKE_FIND_ROOT_PATH "$3")
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(CMAKE_DISABLE_FIND_PACKAGE_MPI ON)
$4
END
}
