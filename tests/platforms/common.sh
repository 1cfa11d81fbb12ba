# shellcheck shell=bash
# What the scripts in this folder share.
# shellcheck source=cmake/cross.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../cmake/cross.sh"

# build_all_libraries PREFIX: those that the program and its tests link.
build_all_libraries() { "$root/cmake/build-libraries" "$1" gmp re2 utf8proc headers boost googletest; }

# build_with_tests FOLDER OPTION...: builds there what ./check builds, with warnings as errors.
build_with_tests() {
  quietly "configuring $1" cmake -S "$root" -B "$1" --preset check "${@:2}"
  cmake --build "$1" --parallel "$(processors)"
}

# copy_checkout FOLDER: what a fresh clone would have, with the changes that are not committed yet.
copy_checkout() {
  mkdir -p "$1"
  git -C "$root" ls-files -z --cached --others --exclude-standard |
    tar -C "$root" --null --ignore-failed-read -T - -c | tar -C "$1" -x
}

# Prints a script for the top of a checkout, which runs the README's first two commands.
readme_commands() {
  local commands
  # shellcheck disable=SC2016 # The backquotes are those of Markdown.
  mapfile -t commands < <(sed -n '/^```sh/,/^```/ s/ *#.*//p' "$root/README.md")
  cat <<END
set -eo pipefail
SECONDS=0
${commands[0]} | tail -n 1 | grep -x '# verified'
echo "${commands[0]}: \$SECONDS s"
SECONDS=0
${commands[1]}
echo "${commands[1]}: \$SECONDS s"
END
}

# create_conda_environment PREFIX: that of environment.yml, but with the newest GCC. conda-forge's
# default compiler is a version or two behind.
create_conda_environment() {
  sed 's/cxx-compiler/gxx/' "$root/environment.yml" >"$1.yml"
  quietly "creating a conda environment" micromamba create --yes --prefix "$1" --file "$1.yml"
  micromamba list --prefix "$1" |
    grep -E '^ *(gxx|cmake|fmt|re2|libabseil|libboost|gmp|gtest|openmpi|python) '
}

# run_tests FOLDER: the C++ tests of that build. Not every peer need be there for another platform.
run_tests() {
  unset FROBENIUS_COMPLETE
  # shellcheck source=tests/optional_parts.sh
  source "$root/tests/optional_parts.sh"
  name_what_is_left_out "$1"
  ctest --test-dir "$1" --parallel "$(processors)" --output-on-failure --no-tests=error --timeout 600 \
    "${@:2}"
}
