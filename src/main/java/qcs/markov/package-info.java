/** Finite Markov chains, in continuous and in discrete time. */
@NullMarked
package qcs.markov;

import org.jspecify.annotations.NullMarked;
