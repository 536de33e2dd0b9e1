/** Orders of service, as schedulers that the event engine calls. */
@NullMarked
package qcs.discipline;

import org.jspecify.annotations.NullMarked;
