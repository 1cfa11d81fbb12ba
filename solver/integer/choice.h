// The choice among the methods. The generators have gcd 1.
#pragma once

#include "solver/integer/method.h"

namespace frobenius::integer {

// For the core that Reduced leaves: one generator, three that are pairwise coprime, or more than
// three, in increasing order.
MethodPointer choose_method(Generators generators, Budget& budget);

// Lets the table, the sieve and the lattice take turns, and returns the first to finish. The first
// generator need not be the least, but the others are in increasing order.
MethodPointer race_methods(Generators generators, Budget& budget);

// Sends the gaps to the sink in increasing order, without first finding the last of them. The
// generators are in increasing order. `genus` is only for the progress, and is 0 if unknown.
void list_gaps(Generators generators, double genus, const NumberSink& sink, Budget& budget);

}  // namespace frobenius::integer
