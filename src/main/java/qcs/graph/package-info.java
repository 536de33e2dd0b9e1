/** Named nodes, the links between them, and their shortest routes. It knows nothing of queues. */
@NullMarked
package qcs.graph;

import org.jspecify.annotations.NullMarked;
