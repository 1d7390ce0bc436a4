package gr1.formats.slugs;

import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Player;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sections of a slugs file. */
enum Section {
  INPUT(Player.ENVIRONMENT, null),
  OUTPUT(Player.SYSTEM, null),
  ENV_INIT(Player.ENVIRONMENT, Kind.INITIAL),
  SYS_INIT(Player.SYSTEM, Kind.INITIAL),
  ENV_TRANS(Player.ENVIRONMENT, Kind.SAFETY),
  SYS_TRANS(Player.SYSTEM, Kind.SAFETY),
  ENV_LIVENESS(Player.ENVIRONMENT, Kind.JUSTICE),
  SYS_LIVENESS(Player.SYSTEM, Kind.JUSTICE);

  private final Player player;
  private final @Nullable Kind kind;

  Section(Player player, @Nullable Kind kind) {
    this.player = player;
    this.kind = kind;
  }

  static Optional<Section> withHeader(String header) {
    return Arrays.stream(values()).filter(each -> each.header().equals(header)).findFirst();
  }

  static Section of(Player player, Kind kind) {
    return Arrays.stream(values())
        .filter(each -> each.player == player && each.kind == kind)
        .findFirst()
        .orElseThrow();
  }

  String header() {
    return "[" + name() + "]";
  }

  Player player() {
    return player;
  }

  /** The kind of its constraints, or null if it declares variables. */
  @Nullable Kind kind() {
    return kind;
  }
}
