/** The one description of a system, which every model translates itself into. */
@NullMarked
package qcs.system;

import org.jspecify.annotations.NullMarked;
