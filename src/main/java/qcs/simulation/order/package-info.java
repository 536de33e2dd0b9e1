/** The orders of service: which job starts when. They tell the engine, and keep no clock. */
@NullMarked
package qcs.simulation.order;

import org.jspecify.annotations.NullMarked;
