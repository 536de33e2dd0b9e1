/** Where stations help most: what one more gives, and how to spread a budget of them. */
@NullMarked
package qcs.circuit.budget;

import org.jspecify.annotations.NullMarked;
