package gr1.export.trace;

import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import java.util.List;

/** The ways to write a controller's run. */
public enum TraceFormat {
  TEXT("Text", ".txt"),
  CSV("CSV", ".csv"),
  VCD("VCD", ".vcd");

  private final String title;
  private final String extension;

  TraceFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  public String extension() {
    return extension;
  }

  public TraceWriter writer(Controller controller) {
    return switch (this) {
      case TEXT -> new TextTrace(controller);
      case CSV -> new CsvTrace(controller.variables());
      case VCD -> new VcdTrace(controller);
    };
  }

  /** The whole document. */
  public String write(Controller controller, List<Turn> steps) {
    TraceWriter writer = writer(controller);
    StringBuilder text = new StringBuilder(writer.head());
    for (int i = 0; i < steps.size(); i++) {
      text.append(writer.step(i + 1, steps.get(i)));
    }
    return text.append(writer.tail(steps.size())).toString();
  }
}
