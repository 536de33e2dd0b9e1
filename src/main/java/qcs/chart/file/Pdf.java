package qcs.chart.file;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import qcs.chart.common.Page;
import qcs.chart.common.Size;

/** A figure as a PDF file of one page. */
final class Pdf {
  private static final double POINTS_A_CENTIMETRE = 72 / 2.54;

  private Pdf() {}

  static byte[] of(Page page, double centimetres) {
    Size size = page.size();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width(), size.height());
      page.paintOn(graphics);
      graphics.dispose();
      float scale =
          centimetres > 0 ? (float) (centimetres * POINTS_A_CENTIMETRE / size.width()) : 1;
      PDPage sheet = new PDPage(new PDRectangle(scale * size.width(), scale * size.height()));
      document.addPage(sheet);
      try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      // The identifier would otherwise come from the clock, and no two files would be alike.
      document.setDocumentId(0L);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      document.save(file);
      return file.toByteArray();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
