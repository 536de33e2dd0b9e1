/**
 * An ordered list of solvers, and the one result that asks them. Only they decide a method or a
 * status.
 */
@NullMarked
package qcs.solve;

import org.jspecify.annotations.NullMarked;
