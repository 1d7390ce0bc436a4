package gr1.core.bdd;

/** Temporary. */
public final class Tune {
  private Tune() {}

  public static double d(String name, double value) {
    return Double.parseDouble(System.getProperty("t." + name, "" + value));
  }

  public static int i(String name, int value) {
    return (int) d(name, value);
  }
}
