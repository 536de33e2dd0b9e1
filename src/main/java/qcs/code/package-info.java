/**
 * How much of a packet a quantum code loses in one hop between repeaters, with erasures only.
 *
 * <p>The <em>optical depth</em> is −ln of the chance that one photon crosses a hop. A
 * <em>hazard</em> is −ln of the chance that the packet does.
 */
@NullMarked
package qcs.code;

import org.jspecify.annotations.NullMarked;
