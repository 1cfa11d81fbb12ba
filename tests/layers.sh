#!/usr/bin/env bash
# Dependencies run one way, and only the command line prints, exits or names a flag.
set -uo pipefail
cd "$1" || exit 1
status=0

# forbid PATTERN PATH...
forbid() {
  grep -rnHE --include='*.cpp' --include='*.h' "$@"
  (($? == 1)) || status=1
}

# installed ROOM: the installed headers of solver/ that this room implements.
installed() {
  case $1 in
    solver/integer) echo integer ;;
    solver/text) echo input ;;
    solver/spelling) echo alphabet ;;
    solver/set) echo word_set ;;
    solver/readers) echo read ;;
    solver/engines) echo solve bound ;;
    solver/queries) echo omitted factor extremal ;;
    solver/checks) echo verify ;;
  esac
}

# same FIRST SECOND: two lists of words, in any order.
same() { diff <(tr -s ' ' '\n' <<<"$1" | sort) <(tr -s ' ' '\n' <<<"$2" | sort) || status=1; }

# in_order FOLDER ROOM...: these are all of its rooms, and none uses a later one.
in_order() {
  local folder=$1 room later header files
  shift
  same "$(cd "$folder" && echo */ | tr -d /)" "$*"
  while (($# > 1)); do
    room=$folder/$1
    shift
    files=("$room")
    for header in $(installed "$room"); do files+=("$folder/$header.h"); done
    for later in "$@"; do
      header=$(installed "$folder/$later" | tr ' ' '|')
      forbid "#include \"$folder/($later/|(${header:-$later})\.h)" "${files[@]}"
    done
  done
}

forbid '#include "(debruijn|automata|solver|tests)/' support
forbid '#include "(automata|solver|tests)/' debruijn
forbid '#include "(debruijn|solver|tests)/' automata
forbid '#include "tests/' solver
forbid '#include "(python|web)/' support debruijn automata solver
forbid '#include "(solver/cli|tests)/' python web/front

in_order support system
in_order debruijn streams tours
in_order automata analysis determinize regex formats
in_order solver integer text spelling set readers engines queries checks report search cli
in_order solver/readers syntax doubts
forbid '#include "solver/readers/[a-z_]+\.h' solver/readers/*/
in_order solver/search space work census local
forbid '#include "solver/search/(search|summary)\.h' solver/search/*/ solver/search/spec.*
forbid '#include "solver/search/[a-z]+/' solver/search/spec.*
in_order solver/cli options process output commands
forbid '#include "solver/cli/[a-z_]+\.h' solver/cli/*/

# A room would also depend on a later one if that defined what it declares, which no #include shows.
# So each function that a source file defines for others must be declared by its own room.
defined_in() {
  awk '/^namespace \{/ { hidden = 1 }
       /^\}  \/\/ namespace$/ { hidden = 0 }
       !hidden && /^[A-Za-z].*\(/ && !/^(namespace|using|template|static_assert|extern|const(expr)? [^(]*=|int main)/ {
         sub(/\(.*/, ""); sub(/.*[ *&]/, ""); sub(/::[^:]*$/, ""); sub(/.*::/, ""); sub(/<.*/, ""); gsub(/\+/, "[+]"); print }' "$1"
}
# shellcheck disable=SC2044 # No name has a space.
for source in $(find solver -name '*.cpp'); do
  room=$(cut -d / -f 1-2 <<<"$source")
  [[ $room == solver/search || $room == solver/cli ]] && room=${source%/*}
  headers=$(find "$room" -name '*.h'; for header in $(installed "$room"); do echo "solver/$header.h"; done)
  for name in $(defined_in "$source" | sort -u); do
    # shellcheck disable=SC2086 # The list is split into files on purpose.
    grep -qE "(class|struct) ([a-z0-9()]+ )?$name |^[^ /][^=(]*[ *&]$name\\(| friend .*$name\\(" $headers && continue
    echo "$source defines $name, which $room does not declare"
    status=1
  done
done

# The headers in a top folder use no room, and solver/ has no others than the installed ones.
forbid '#include "[a-z]+/[a-z]+/' {support,debruijn,automata,solver}/*.h
same "$(find solver -maxdepth 1 \( -name '*.h' -o -name '*.cpp' \) | sed 's/^solver.//; s/\.h$//')" \
  "$(for room in solver/*; do installed "$room"; done)"

# The checker includes only itself, support/ and data types, and calls no function of automata/.
types='automata/(dfa|lasso)\.h|solver/set/(set_data|word_list)\.h|solver/text/unicode\.h'
grep -rn '#include "' solver/checks/proof | grep -vE "\"(solver/checks/proof/|support/|$types)" &&
  status=1
algorithms='complement|determinize|to_nfa|minimize|intersect|distinguishing_word|equivalent'
algorithms+='|star|reverse|factors|parse_regex|compile_regex'
forbid "(^|[^:_a-z]|automata::)($algorithms)\(|(^|[^a-zA-Z])Nfa([^a-zA-Z]|$)|(\.|->)automaton([^_a-z]|$)|dfa_?\.accepts" solver/checks/proof

libraries=(--exclude-dir=cli support debruijn automata solver)
forbid '<boost/|<mpi.h>' "${libraries[@]}"
forbid '<iostream>|<cstdio>|fmt::print|getenv|std::exit|abort\(' "${libraries[@]}"
forbid '"[^"]*(^|[ ("])--[a-z]{3}|"--[a-z]{3}' "${libraries[@]}"

# What only one system has stays in its folder of support/system, which nothing else reaches into.
special='<(linux/|mach/|malloc|sched\.h|sys/(prctl|vfs|mman)\.h)|"/(proc|sys)/|O_PATH|O_TMPFILE|statx|memfd'
forbid "$special|__linux__" --exclude-dir={linux,macos,wasm} support debruijn automata solver python
forbid 'system/native\.h' --exclude-dir=system support debruijn automata solver python
# An emulator would not show a wrong ordering of atomics, so all are sequentially consistent.
forbid 'memory_order' support debruijn automata solver python
exit $status
