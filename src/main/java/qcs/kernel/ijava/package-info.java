/** All that is reached in IJava by reflection. */
@NullMarked
package qcs.kernel.ijava;

import org.jspecify.annotations.NullMarked;
