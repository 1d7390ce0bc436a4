package gr1.ui.tests.support;

/** Small specifications with known verdicts. */
public final class Specs {
  /** Unrealizable: the environment can raise {@code cl} for ever. */
  public static final String REQUEST_GRANT =
      """
      module RequestGrant

      env boolean req;
      env boolean cl;
      sys boolean gr;
      sys boolean val;

      assumption G F !req;

      guarantee answered:  G (req -> X F gr);
      guarantee paused:    G (cl | gr -> X !gr);
      guarantee cleared:   G (cl -> !val);
      guarantee delivered: G F (gr & val);
      """;

  /** Unrealizable, with both guarantees as its only core, and quick to repair. */
  public static final String LAMP =
      """
      module Lamp

      env boolean power;
      sys boolean lit;

      assumption power;

      guarantee powered: G (lit -> power);
      guarantee shines: GF lit;
      """;

  public static final String REALIZABLE =
      """
      module Echo

      env boolean call;
      sys boolean echo;

      guarantee follows: G (echo <-> call);
      """;

  /** Its fixpoint takes a billion rounds, so only a limit or a cancellation ends its check. */
  public static final String ENDLESS =
      """
      module Endless

      sys Int(0..1000000000) count;

      guarantee count = 0;
      guarantee G (next(count) = count + 1 | next(count) = 0);
      guarantee GF count = 1000000000;
      """;

  private Specs() {}
}
