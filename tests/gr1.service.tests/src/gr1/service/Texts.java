package gr1.service;

/** Small specifications with known verdicts. */
final class Texts {
  /** Unrealizable, with both guarantees as its only core, and quick to repair. */
  static final String LAMP =
      """
      module Lamp

      env boolean power;
      sys boolean lit;

      assumption power;

      guarantee powered: G (lit -> power);
      guarantee shines: GF lit;
      """;

  static final String REALIZABLE =
      """
      module Echo

      env boolean call;
      sys boolean echo;

      guarantee follows: G (echo <-> call);
      """;

  /** Its fixpoint takes a billion rounds, so only a limit or a cancellation ends its check. */
  static final String ENDLESS =
      """
      module Endless

      sys Int(0..1000000000) count;

      guarantee count = 0;
      guarantee G (next(count) = count + 1 | next(count) = 0);
      guarantee GF count = 1000000000;
      """;

  /** Unrealizable with {@link #STRICT_LIBRARY} as lib.gr1, and realizable with the lax one. */
  static final String IMPORTER =
      """
      import "lib.gr1"
      module Importer
      env boolean a;
      sys boolean b;
      guarantee G (b -> ok(a));
      guarantee GF b;
      """;

  static final String STRICT_LIBRARY = "module Lib\npredicate ok(boolean p): p;\n";
  static final String LAX_LIBRARY = "module Lib\npredicate ok(boolean p): p | !p;\n";

  private Texts() {}
}
