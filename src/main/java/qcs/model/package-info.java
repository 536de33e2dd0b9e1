/** The settings of the models, and what their translations into a system share. */
@NullMarked
package qcs.model;

import org.jspecify.annotations.NullMarked;
