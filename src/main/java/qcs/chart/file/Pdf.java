package qcs.chart.file;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import qcs.chart.common.Scene;
import qcs.chart.common.Size;

/** A scene as a PDF file of one page. */
final class Pdf {
  private Pdf() {}

  static byte[] of(Scene scene) throws IOException {
    Size size = scene.size();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size.width(), size.height());
      scene.paintOn(graphics);
      graphics.dispose();
      PDPage page = new PDPage(new PDRectangle(size.width(), size.height()));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.setDocumentId(0L); // otherwise the clock, and no two files would be alike
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      document.save(file);
      return file.toByteArray();
    }
  }
}
