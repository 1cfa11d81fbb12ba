#!/usr/bin/env bash
# Dependencies run one way, and only the command line prints, exits or reads the environment.
set -uo pipefail
cd "$1" || exit 1
status=0

# forbid PATTERN FOLDER...
forbid() {
  grep -rnE --include='*.cpp' --include='*.h' --exclude-dir=cli "$@"
  (($? == 1)) || status=1
}

forbid '#include "(debruijn|automata|solver|tests)/' support
forbid '#include "(automata|solver|tests)/' debruijn
forbid '#include "(debruijn|solver|tests)/' automata
forbid '#include "(solver/cli|tests)/|<boost/|<mpi.h>' support debruijn automata solver
forbid '<iostream>|<cstdio>|fmt::print|getenv|std::exit|abort\(' \
  support debruijn automata solver
exit $status
