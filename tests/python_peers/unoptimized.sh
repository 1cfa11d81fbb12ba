#!/bin/sh
# Runs a compiler with no optimization. libmata comes as source, and tests only need it to be right.
exec "$@" -O0 -g0
