/** Results as Tablesaw columns, with their names and units. */
@NullMarked
package qcs.table;

import org.jspecify.annotations.NullMarked;
