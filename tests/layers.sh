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

# An installed header of solver/ belongs to the room that implements it.
declare -A installed=(
  [solver/integer]='integer' [solver/text]='input' [solver/set]='alphabet|word_set'
  [solver/readers]='read' [solver/engines]='solve|bound' [solver/queries]='omitted|factor|extremal'
  [solver/checks]='verify')

# in_order FOLDER ROOM...: these are all of its rooms, and none uses a later one.
in_order() {
  local folder=$1 room later header files
  shift
  diff <(find "$folder" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | sort) \
    <(printf '%s\n' "$@" | sort) || status=1
  while (($# > 1)); do
    room=$folder/$1
    shift
    files=("$room")
    for header in $(tr '|' ' ' <<<"${installed[$room]:-}"); do files+=("$folder/$header.h"); done
    for later in "$@"; do
      forbid "#include \"$folder/($later/|(${installed[$folder/$later]:-$later})\.h)" "${files[@]}"
    done
  done
}

forbid '#include "(debruijn|automata|solver|tests)/' support
forbid '#include "(automata|solver|tests)/' debruijn
forbid '#include "(debruijn|solver|tests)/' automata
forbid '#include "tests/' solver
forbid '#include "python/' support debruijn automata solver
forbid '#include "(solver/cli|tests)/' python

in_order support system
in_order debruijn streams tours
in_order automata analysis determinize regex formats
in_order solver integer text set readers engines queries checks search cli
in_order solver/cli options process output commands
forbid '#include "solver/cli/[a-z_]+\.h' solver/cli/*/

# The headers in a top folder use no room, and solver/ has no others than the installed ones.
forbid '#include "[a-z]+/[a-z]+/' {support,debruijn,automata,solver}/*.h
diff <(basename -s .h solver/*.h solver/*.cpp | grep -v '^\*' | sort) \
  <(tr ' |' '\n' <<<"${installed[*]}" | sort) || status=1

# The checker includes only itself, support/ and data types, and calls no function of automata/.
types='automata/(dfa|lasso)\.h|solver/set/(set_data|word_list)\.h|solver/text/unicode\.h'
grep -rn '#include "' solver/checks/proof | grep -vE "\"(solver/checks/proof/|support/|$types)" &&
  status=1
algorithms='complement|determinize|to_nfa|minimize|intersect|distinguishing_word|equivalent'
algorithms+='|star|reverse|factors|parse_regex|compile_regex'
forbid "(^|[^:_a-z]|automata::)($algorithms)\(|\bNfa\b|(\.|->)automaton\b|dfa_?\.accepts" solver/checks/proof

libraries=(--exclude-dir=cli support debruijn automata solver)
forbid '<boost/|<mpi.h>' "${libraries[@]}"
forbid '<iostream>|<cstdio>|fmt::print|getenv|std::exit|abort\(' "${libraries[@]}"
forbid '"[^"]*(^|[ ("])--[a-z]{3}|"--[a-z]{3}' "${libraries[@]}"
exit $status
