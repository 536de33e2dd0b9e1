package qcs.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static qcs.Qcs.*;
import static qcs.chart.Fixtures.*;

import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import qcs.chart.common.Theme;
import qcs.chart.diagram.QueueNetworkDiagram;
import qcs.chart.diagram.QueueNetworkDiagram.ServiceCentre;

class DiagramTest {
  @Test
  void aStateDiagramHasEachMoveOnce() {
    assertThat(texts(markovChain(new double[][] {{-7, 7, 0}, {0, -8, 8}, {0, 9, -9}}).draw()))
        .containsExactlyInAnyOrder(
            "0",
            "1",
            "2",
            "7",
            "8",
            "9",
            "The arrows have their rates.",
            "A white state is transient.");
    assertThat(texts(markovChain(new double[][] {{0.75, 0.25}, {0.4, 0.6}}).draw()))
        .containsOnlyOnce("0.75", "0.25", "0.4", "0.6");
  }

  @Test
  void aLargeChainSaysWhatIsLeftOut() {
    Figure frozen = markovChain(new double[50][50]).draw();
    assertThat(texts(frozen)).contains("39", "Only the first 40 are drawn.").doesNotContain("40");
    assertThat(Charts.png(frozen).height()).isLessThan(1000);
  }

  @Test
  void aNetworkShowsItsRoutesAndItsBottleneck() {
    var nodes =
        List.of(new ServiceCentre("cpu", 2, 0.5, 0.4), new ServiceCentre("disk", 1, 0.9, 0));
    double[][] routes = {{0, 0.7}, {1, 0}};
    Figure figure = Charts.diagram("", QueueNetworkDiagram.of(nodes, routes, List.of(1)));
    assertThat(texts(figure)).contains("cpu", "2 servers", "load 0.9", "λ = 0.4", "70%", "30%");
    BufferedImage image = image(figure);
    assertThat(pixels(image, Theme.RED))
        .isNotEmpty()
        .allMatch(at -> at.getX() > image.getWidth() / 2.0);
  }
}
