package qcs.chart.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.junit.jupiter.api.Test;
import qcs.graph.Link;
import qcs.graph.RegularShape;
import qcs.graph.Topology;

class NodeLayoutTest {
  @Test
  void aFarUserWhoJoinsAStarIsDrawnFurtherOutThanTheOthers() {
    Topology star =
        new RegularShape(RegularShape.Form.STAR, 5, 5, 0, 0)
            .topology()
            .plus(List.of(new Link("Far", "Hub", 12, 0, false)));
    List<Point2D> points = new NodeLayout(star).within(new Rectangle2D.Double(0, 0, 400, 400), 10);
    Point2D hub = points.get(star.number("Hub"));
    assertThat(hub.distance(points.get(star.number("Far"))))
        .isGreaterThan(hub.distance(points.get(star.number("U1"))));
  }
}
