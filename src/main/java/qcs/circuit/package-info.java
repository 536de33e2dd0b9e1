/** Circuit switching on a graph: a network's settings, its traffic, and the system that it is. */
@NullMarked
package qcs.circuit;

import org.jspecify.annotations.NullMarked;
