#!/usr/bin/env bash
# test.sh package|fetch SOURCE BUILD: uses the project from outside its checkout.
set -euo pipefail
way=$1 source=$2 build=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'echo "failed at line $LINENO: $BASH_COMMAND" >&2' ERR
cd "$work"
mkdir consumer
cp "$source/tests/install/CMakeLists.txt" "$source/examples/longest_word.cpp" consumer

if [[ $way == fetch ]]; then
  mkdir repository
  cp -r "$source"/{CMakeLists.txt,cmake,support,debruijn,automata,solver} repository
  git -C repository init -q -b main
  git -C repository add -A
  git -C repository -c user.name=test -c user.email=test@example.invalid commit -q -m copy
  cmake -S consumer -B consumer/build -G Ninja "-DFROBENIUS_URL=file://$work/repository"
  # Only the consumer's own file. The Python module builds and links the libraries as a subproject.
  cmake --build consumer/build --target CMakeFiles/consumer.dir/longest_word.cpp.o
  plan=$(cmake --build consumer/build -- -t commands)
  [[ $plan == *libfrobenius_solver.a* && $plan != *solver/cli* ]]
  exit
fi

cmake --install "$build" --prefix "$work/installed"
mv installed prefix # Nothing may remember where it was put.
[[ $(prefix/bin/frobenius extremal -m 3 -n 7 --verify | prefix/bin/frobenius solve -) == *"101 letters"* ]]
for header in prefix/include/frobenius/*/*.h; do
  name=${header#prefix/include/frobenius/}
  echo "#include \"$name\"" >"consumer/${name//\//_}.cpp"
done
cmake -S consumer -B consumer/build -G Ninja "-DCMAKE_PREFIX_PATH=$work/prefix"
cmake --build consumer/build --parallel "$(nproc)"
[[ $(consumer/build/consumer "$source/examples/xu-3-7.txt") == "133998 omitted, longest length 101"* ]]

# With a dependency missing, the package is not found, and says why.
mkdir optional
cat >optional/CMakeLists.txt <<'END'
cmake_minimum_required(VERSION 3.25)
project(optional LANGUAGES CXX)
find_package(frobenius QUIET)
message(STATUS "found=${frobenius_FOUND}: ${frobenius_NOT_FOUND_MESSAGE}")
END
log=$(PKG_CONFIG_LIBDIR=$work/none cmake -S optional -B optional/build -G Ninja "-DCMAKE_PREFIX_PATH=$work/prefix")
[[ $log == *"found=0: "*libgmp-dev* ]]

page=$(groff -man -ww -Tascii -P-cbou prefix/share/man/man1/frobenius.1 2>warnings)
[[ ! -s warnings && $page == *"debruijn locate"* && $page == *--max-memory* ]]

completions() {
  COMP_WORDS=(frobenius "$@") COMP_CWORD=$#
  _frobenius || true
  echo "${COMPREPLY[*]}"
}
# shellcheck source=/dev/null
source prefix/share/bash-completion/completions/frobenius
[[ $(completions ext) == extremal && $(completions debruijn lo) == locate ]]
[[ $(completions solve --eng) == --engine && $(completions solve --engine a) == "auto automaton" ]]
[[ $(completions debruijn generate --algorithm l) == "least largest" ]]
[[ $(completions solve --engine = g) == graph && $(completions solve --engine =) == "auto graph "* ]]
[[ $(completions help ext) == extremal && $(completions help debruijn lo) == locate ]]
[[ $(completions --json ext) == extremal && $(completions --json solve --eng) == --engine ]]

cpack -G DEB --config "$build/CPackConfig.cmake" -B "$work/package"
[[ $(dpkg-deb --field package/*.deb Depends) == *libgmp10* ]]
dpkg-deb --extract package/*.deb unpacked
[[ $(unpacked/usr/bin/frobenius integer 6 9 20) == "frobenius 43"* ]]
[[ -x unpacked/usr/share/doc/frobenius/examples/referee.py ]]
[[ -f unpacked/usr/include/frobenius/solver/solve.h && -f unpacked/usr/share/doc/frobenius/copyright ]]
