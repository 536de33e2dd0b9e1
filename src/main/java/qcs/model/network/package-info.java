/**
 * Circuits on a network of any shape as a system, and the search for where its stations should go.
 */
@NullMarked
package qcs.model.network;

import org.jspecify.annotations.NullMarked;
