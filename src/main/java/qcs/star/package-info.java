/** What a star answers, once its strategy is worked out: its times, its limits and its text. */
@NullMarked
package qcs.star;

import org.jspecify.annotations.NullMarked;
