package qcs.graph;

/**
 * Where a node is: on a plane with y upwards, or on the Earth, with x its longitude and y its
 * latitude in degrees.
 */
public record Place(double x, double y) {
  private static final double EARTH_RADIUS_KM = 6371;

  /** The great circle to another place on the Earth, by the haversine formula. */
  public double kilometresTo(Place other) {
    double north = Math.sin(Math.toRadians(other.y - y) / 2);
    double east = Math.sin(Math.toRadians(other.x - x) / 2);
    double narrowing = Math.cos(Math.toRadians(y)) * Math.cos(Math.toRadians(other.y));
    double haversine = north * north + narrowing * east * east;
    return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, haversine)));
  }

  /** The km east and north of another place on the Earth, on a map that is true to scale there. */
  public Place seenFrom(Place centre) {
    double east = Math.toRadians(near(centre.x).x - centre.x) * Math.cos(Math.toRadians(centre.y));
    return new Place(EARTH_RADIUS_KM * east, EARTH_RADIUS_KM * Math.toRadians(y - centre.y));
  }

  /** The same place on the Earth, with its longitude within half a turn of another. */
  Place near(double longitude) {
    return new Place(x - 360 * Math.rint((x - longitude) / 360), y);
  }
}
