package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static qcs.chart.Charts.heatmap;
import static qcs.chart.Charts.panels;
import static qcs.chart.Charts.plot;
import static qcs.chart.Fixtures.comparison;
import static qcs.chart.Fixtures.pixels;
import static qcs.chart.Fixtures.sojourns;
import static qcs.chart.Fixtures.svg;
import static qcs.chart.Fixtures.texts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import qcs.chart.common.Text;
import qcs.chart.common.Theme;

class FigureFileTest {
  private static final String TYPED = "<b>a & \"b\"</b> $x$ 'µ λ₀ ∞' 量子 😀";

  @TempDir Path folder;

  private final Plot chart = plot(sojourns()).x("users").y("sojourn_us").by("strategy");

  @Test
  void savesEachFormatByItsExtensionAndMakesFolders() throws IOException {
    Path deep = folder.resolve("a b/c");
    assertThat(chart.save(deep + "/f.PNG").save(deep.resolve("f.svg")).save(deep + "/f.Pdf"))
        .isSameAs(chart);
    assertThat(ImageIO.read(deep.resolve("f.PNG").toFile()).getWidth()).isEqualTo(1280);
    assertThat(Files.readString(deep.resolve("f.svg"))).contains("<path").doesNotContain("<image");
    assertThat(Files.readString(deep.resolve("f.Pdf"), StandardCharsets.ISO_8859_1))
        .doesNotContain("/Image");
    try (PDDocument pdf = Loader.loadPDF(deep.resolve("f.Pdf").toFile())) {
      assertThat(pixels(new PDFRenderer(pdf).renderImage(0, 2), Theme.BLUE)).isNotEmpty();
    }
    assertThat(deep.toFile().list()).hasSize(3);
  }

  @Test
  void textIsFoundAsTypedButShownAsOutlines() {
    Figure titled = chart.title(TYPED).xLabel("a\u0000b\ud800").yLabel("long ".repeat(100));
    assertThat(texts(titled)).contains(TYPED, "a b ");
    String plain = new String(svg(chart), StandardCharsets.UTF_8);
    assertThat(plain.split("<text", -1).length - 1).isEqualTo(texts(chart).size());
    assertThat(plain).contains("fill-opacity=\"0\"").doesNotContain("DOCTYPE");
    assertThat(Text.FONT.canDisplayUpTo("µ λ ∞ ₀ ρ − × α …")).isEqualTo(-1);
  }

  @Test
  void aFailedSaveLeavesTheFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("f.svg"), "kept");
    assertThatIllegalArgumentException().isThrownBy(() -> plot(sojourns()).save(file));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> chart.save(file)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.save(file.resolve("under.png")))
        .withMessageContaining("a file that can be written");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> chart.save(folder.resolve("f.jpg")))
        .withMessageContaining(".png, .svg or .pdf");
    assertThat(file).hasContent("kept");
    assertThat(folder.toFile().list()).containsExactly("f.svg");
  }

  @Test
  void filesAreTheSameInEveryLocale() throws IOException {
    Figure all =
        panels(
            2,
            chart.yRange(0.5, 12_345.5),
            heatmap(comparison()),
            Charts.of(chart.chart()),
            Charts.network(5, 7.5, 1, 3, 1));
    Locale before = Locale.getDefault();
    for (String name : List.of("TITLE.PNG", "f.svg", "f.pdf")) {
      Path file = folder.resolve(name);
      all.save(file);
      byte[] expected = Files.readAllBytes(file);
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
          all.save(file);
        } finally {
          Locale.setDefault(before);
        }
        assertThat(Arrays.mismatch(Files.readAllBytes(file), expected))
            .as(name + tag)
            .isEqualTo(-1);
      }
    }
  }
}
