package gr1.export.picture;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.Loop;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Statement;
import java.util.List;
import java.util.function.Function;

/** Writes a graph as one JSON object on one line. Its shape is a public promise. */
final class JsonFormat {
  private JsonFormat() {}

  static String write(StateGraph graph) {
    JsonObject json = new JsonObject();
    json.addProperty("name", graph.name());
    json.add("core", array(graph.core(), JsonFormat::statement));
    json.add("states", array(graph.states(), JsonFormat::state));
    json.add("moves", array(graph.moves(), JsonFormat::move));
    json.add("loops", array(graph.loops(), JsonFormat::loop));
    json.addProperty("omitted", graph.omitted());
    return json + "\n";
  }

  private static JsonObject state(State state) {
    JsonObject json = new JsonObject();
    json.addProperty("id", state.id());
    json.addProperty("initial", state.initial());
    json.addProperty(
        "kind",
        switch (state.kind()) {
          case PASSING -> "passing";
          case LOOP -> "loop";
          case DEAD_END -> "deadEnd";
          case CUT_OFF -> "cutOff";
        });
    json.add("inputs", facts(state.inputs()));
    json.add("outputs", facts(state.outputs()));
    json.add("others", facts(state.others()));
    json.add("failing", array(state.failing(), JsonFormat::statement));
    json.addProperty("steps", state.kind() == State.Kind.PASSING ? state.steps() : null);
    return json;
  }

  private static JsonObject move(Move move) {
    JsonObject json = new JsonObject();
    json.addProperty("from", move.from());
    json.addProperty("to", move.to());
    json.add("when", facts(move.when()));
    return json;
  }

  private static JsonObject loop(Loop loop) {
    JsonObject json = new JsonObject();
    json.add("states", array(loop.states(), JsonPrimitive::new));
    json.add("starves", statement(loop.starved()));
    return json;
  }

  private static JsonObject statement(Statement statement) {
    JsonObject json = new JsonObject();
    json.addProperty("line", statement.span().line());
    json.addProperty("name", statement.name());
    json.addProperty("text", statement.text());
    return json;
  }

  private static JsonArray facts(List<Fact> facts) {
    return array(facts, fact -> new JsonPrimitive(fact.text()));
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(element.apply(item)));
    return array;
  }
}
