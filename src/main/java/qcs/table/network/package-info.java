/** The tables of a network of any shape. */
@NullMarked
package qcs.table.network;

import org.jspecify.annotations.NullMarked;
