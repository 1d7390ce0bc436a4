package gr1.ui.ids;

/** The ids in plugin.xml. Workspaces store them, so they do not change. */
public final class Ids {
  public static final String PLUGIN = "gr1.ui";
  public static final String NATURE = "gr1.ui.nature";
  public static final String BUILDER = "gr1.ui.builder";
  public static final String MARKER = "gr1.ui.marker";
  public static final String PROBLEM_MARKER = "gr1.ui.problem";
  public static final String PERSPECTIVE = "gr1.ui.perspective";
  public static final String REPAIRS_VIEW = "gr1.ui.repairs";
  public static final String CONFLICTS_VIEW = "gr1.ui.conflicts";
  public static final String COUNTERSTRATEGY_VIEW = "gr1.ui.counterstrategy";
  public static final String CONTROLLER_VIEW = "gr1.ui.controller";
  public static final String FILE_WIZARD = "gr1.ui.newFile";
  public static final String PROJECT_WIZARD = "gr1.ui.newProject";
  public static final String EXAMPLES_WIZARD = "gr1.ui.newExamples";
  public static final String PREFERENCE_PAGE = "gr1.ui.preferences";

  private Ids() {}
}
