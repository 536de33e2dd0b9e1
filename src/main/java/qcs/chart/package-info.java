/**
 * The figures that a user holds. Each becomes a scene, which paints itself alike in every file
 * format. The packages below this one are internal.
 */
@NullMarked
package qcs.chart;

import org.jspecify.annotations.NullMarked;
