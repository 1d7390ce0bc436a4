package gr1.install.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** The language on the installation's Xtext: that of the update site, or an older one. */
class InstalledXtextTest {
  @Test
  void theInstallationHasTheXtextThatItShould() {
    String version = Platform.getBundle("org.eclipse.xtext").getVersion().toString();
    assertTrue(version.startsWith(System.getProperty("gr1.xtext")), version);
  }

  @Test
  void anotherPluginLoadsALinkedModel() throws Exception {
    Platform.getBundle("gr1.lang")
        .loadClass("gr1.lang.Gr1StandaloneSetup")
        .getMethod("doSetup")
        .invoke(null);
    Path file = Path.of(Platform.getLocation().toOSString(), "linked.gr1");
    Files.writeString(file, "import \"patterns\" module M sys boolean b; gar existence(b);");
    ResourceSet resources = new ResourceSetImpl();
    resources.getResource(URI.createFileURI(file.toString()), true);
    EcoreUtil.resolveAll(resources);
    assertEquals(
        List.of("linked.gr1", "patterns.gr1"),
        resources.getResources().stream().map(each -> each.getURI().lastSegment()).toList());
    assertTrue(EcoreUtil.UnresolvedProxyCrossReferencer.find(resources).isEmpty());
  }
}
