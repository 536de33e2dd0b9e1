package qcs.chart;

import java.awt.Font;
import qcs.work.Cancellation;

/**
 * A font that counts its uses. XChart tries tick labels until they fit, for ever if none do, and
 * laying one out is the only call that it makes to the outside meanwhile.
 */
final class InterruptibleFont extends Font {
  private static final long serialVersionUID = 1;

  private long usesLeft;

  InterruptibleFont(Font font, long uses) {
    super(font);
    this.usesLeft = uses;
  }

  /** Every text layout starts by asking this. */
  @Override
  public boolean hasLayoutAttributes() {
    Cancellation.check();
    if (--usesLeft < 0) {
      throw new IllegalStateException("its tick labels do not fit; make it larger");
    }
    return super.hasLayoutAttributes();
  }
}
