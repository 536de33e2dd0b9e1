/** Loss networks: jobs that hold servers in several pools at once, or else are lost. */
@NullMarked
package qcs.queueing.loss;

import org.jspecify.annotations.NullMarked;
