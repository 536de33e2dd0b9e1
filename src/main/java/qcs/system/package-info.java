/** A system as kinds of job and pools of servers. It knows nothing of quantum networks. */
@NullMarked
package qcs.system;

import org.jspecify.annotations.NullMarked;
