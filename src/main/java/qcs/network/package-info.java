/** What stars and networks are made of: requests, strategies and loss models. */
@NullMarked
package qcs.network;

import org.jspecify.annotations.NullMarked;
