package qcs.chart.file;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;

/** A scene as a PDF file of one page. */
final class Pdf {
  private static final double POINTS_A_CENTIMETRE = 72 / 2.54;

  private Pdf() {}

  static byte[] of(Scene scene, double centimetres) throws IOException {
    Size size = scene.size();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width(), size.height());
      scene.paintOn(graphics);
      graphics.dispose();
      float scale =
          centimetres > 0 ? (float) (centimetres * POINTS_A_CENTIMETRE / size.width()) : 1;
      PDPage page = new PDPage(new PDRectangle(scale * size.width(), scale * size.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(scale, scale));
        content.drawForm(graphics.getXFormObject());
      }
      document.setDocumentId(0L); // otherwise the clock, and no two files would be alike
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      document.save(file);
      return file.toByteArray();
    }
  }
}
