package qcs.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A figure as a PNG image with twice the pixels that it takes on the screen.
 *
 * @param png the file's bytes
 * @param width the width at which to show it, in CSS pixels
 * @param height the height at which to show it, in CSS pixels
 * @param titles of the figure, its panels, its axes and its legend's entries
 * @param outside how many points its axes cut off
 * @param animation an SVG document that plays it, if the figure moves
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Picture(
    byte[] png,
    int width,
    int height,
    List<String> titles,
    long outside,
    @Nullable String animation) {}
