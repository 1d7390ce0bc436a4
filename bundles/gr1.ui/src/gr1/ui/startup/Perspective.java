package gr1.ui.startup;

import gr1.ui.ids.Ids;
import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The text and its counterstrategy or controller side by side, above the repairs. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.16f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.45f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.62f, editors);
    bottom.addView(Ids.REPAIRS_VIEW);
    bottom.addView(Ids.CONFLICTS_VIEW);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.53f, editors);
    right.addView(Ids.COUNTERSTRATEGY_VIEW);
    right.addView(Ids.CONTROLLER_VIEW);

    List.of(
            Ids.REPAIRS_VIEW,
            Ids.CONFLICTS_VIEW,
            Ids.COUNTERSTRATEGY_VIEW,
            Ids.CONTROLLER_VIEW,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            Ids.FILE_WIZARD,
            Ids.PROJECT_WIZARD,
            Ids.EXAMPLES_WIZARD,
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
