/** A clock and its list of events. They know nothing of what is simulated. */
@NullMarked
package qcs.event;

import org.jspecify.annotations.NullMarked;
