/** The mean times of each kind of request, under each order of service. */
@NullMarked
package qcs.queueing.order;

import org.jspecify.annotations.NullMarked;
