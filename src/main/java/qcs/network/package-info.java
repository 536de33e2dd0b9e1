/** The star network: its parameters, loss, service time and critical limits. */
@NullMarked
package qcs.network;

import org.jspecify.annotations.NullMarked;
