package qcs.kernel.display;

/** What a progress bar shows for a job's reports. It only moves forwards, from 1% to 99%. */
final class ProgressText {
  private final String label;
  private double previous;
  private double furthest;
  private double shown;

  ProgressText(String label) {
    this.label = label;
  }

  /** The bar for the job's latest fraction, after so many seconds. */
  Output read(double fraction, double seconds) {
    if (fraction > previous) {
      // After a step back, the rest of the job is spread over the rest of the bar.
      shown += (1 - shown) * (fraction - previous) / (1 - previous);
    }
    previous = fraction;
    furthest = Math.max(furthest, fraction);
    int percent = (int) Math.min(99, 100 * shown + 1e-9);
    String spent = duration(seconds) + " so far";
    boolean hasPace = fraction > 0 && fraction < 1 && fraction >= furthest;
    String left = hasPace ? "about " + duration(seconds * (1 - fraction) / fraction) + " left" : "";
    if (percent == 0) {
      // A bar with no value sways, which says that the job is alive.
      return bar("", hasPace ? spent + ", " + left : spent);
    }
    return bar(" value=\"" + percent + "\"", percent + "%, " + (hasPace ? left : spent));
  }

  private Output bar(String value, String state) {
    String text = label + ": " + state;
    String bar = "<progress max=\"100\"" + value + " style=\"width:16em\"></progress> ";
    return new Output(text, "<div>" + bar + Html.escape(text) + "</div>", null);
  }

  private static String duration(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }
}
