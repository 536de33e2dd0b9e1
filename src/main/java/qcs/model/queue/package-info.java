/** A queue, a network of queues and a Markov chain as systems. */
@NullMarked
package qcs.model.queue;

import org.jspecify.annotations.NullMarked;
