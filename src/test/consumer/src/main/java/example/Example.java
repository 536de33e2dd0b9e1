package example;

import static qcs.Qcs.*;

public final class Example {
  private Example() {}

  public static void main(String[] arguments) {
    var net = star(10, 7.5, 0).stations(12).sequential().request(7, 8);
    System.out.println(Math.round(net.meanSojourn()));
    var table = net.vary(USERS, range(2, 15)).vary(STRATEGY, SEQUENTIAL, PARALLEL).metrics();
    plot(table).x("users").y("sojourn_us").by("strategy").logY().save("sojourn.png");
  }
}
