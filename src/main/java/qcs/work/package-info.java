/** What every computation shares: argument checks, limits, threads, progress and caches. */
@NullMarked
package qcs.work;

import org.jspecify.annotations.NullMarked;
