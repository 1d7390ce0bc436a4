package gr1.export.picture;

import gr1.core.explain.graph.State;

/** What a colour is for, with its value on light and on dark paper. */
public enum ColorRole {
  PAPER(0xffffff, 0x1e1f22),
  TEXT(0x1f2328, 0xe6e8eb),
  LINE(0x59636e, 0xa5adb7),
  INPUT(0x9a4a00, 0xf5af5a),
  OUTPUT(0x0550ae, 0x73b4ff),
  STATE_FILL(0xf6f8fa, 0x2b2d31),
  LOOP(0x6639ba, 0xcfb2ff),
  LOOP_FILL(0xf7f2ff, 0x2f2940),
  DEAD_END(0xb3151f, 0xff9d96),
  DEAD_END_FILL(0xfff0ee, 0x3f2426),
  SELECTION(0x0969da, 0x58a6ff),
  FORBIDDEN(0x12803a, 0x5fd783);

  private final int light;
  private final int dark;

  ColorRole(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** The colour as 0xRRGGBB. */
  public int rgb(boolean onDarkPaper) {
    return onDarkPaper ? dark : light;
  }

  String hex() {
    return String.format("#%06x", light);
  }

  static ColorRole of(State.Kind kind) {
    return switch (kind) {
      case PASSING, CUT_OFF -> LINE;
      case LOOP -> LOOP;
      case DEAD_END -> DEAD_END;
    };
  }

  static ColorRole fillOf(State.Kind kind) {
    return switch (kind) {
      case PASSING -> STATE_FILL;
      case CUT_OFF -> PAPER;
      case LOOP -> LOOP_FILL;
      case DEAD_END -> DEAD_END_FILL;
    };
  }
}
