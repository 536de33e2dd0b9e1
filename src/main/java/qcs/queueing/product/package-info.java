/** Networks of queues: their traffic, and the product forms of Jackson and of Gordon and Newell. */
@NullMarked
package qcs.queueing.product;

import org.jspecify.annotations.NullMarked;
