/** Sliders as Jupyter widgets, driven through the ipywidgets protocol. */
@NullMarked
package qcs.kernel.widget;

import org.jspecify.annotations.NullMarked;
