package gr1.lang.tests.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import gr1.lang.Gr1StandaloneSetup;
import gr1.lang.load.Loader;
import gr1.lang.model.ModelPackage;
import gr1.lang.model.Named;
import gr1.lang.model.Use;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.EObjectAtOffsetHelper;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XtextResourceTest {
  private static final Injector INJECTOR =
      new Gr1StandaloneSetup().createInjectorAndDoEMFRegistration();

  private final ResourceSet resources = new ResourceSetImpl();
  @TempDir private Path folder;

  private XtextResource load(Path file) {
    return assertInstanceOf(
        XtextResource.class, resources.getResource(URI.createFileURI(file.toString()), true));
  }

  private XtextResource load(String text) throws IOException {
    return load(Files.writeString(folder.resolve("main.gr1"), text));
  }

  private static List<Use> uses(XtextResource resource) {
    return EcoreUtil2.getAllContentsOfType(resource.getContents().get(0), Use.class);
  }

  private static List<String> links(XtextResource resource) {
    return uses(resource).stream()
        .map(Use::getTarget)
        .map(
            to ->
                to.eClass().getName()
                    + " "
                    + to.getName()
                    + " in "
                    + to.eResource().getURI().lastSegment())
        .toList();
  }

  private static List<Issue> issues(XtextResource resource) {
    return resource
        .getResourceServiceProvider()
        .getResourceValidator()
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  static Stream<Path> examples() throws IOException {
    return Files.list(Path.of(System.getProperty("gr1.root"), "examples"))
        .filter(file -> file.toString().endsWith(".gr1"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void linksEveryNameOfAnExample(Path file) {
    XtextResource resource = load(file);
    EcoreUtil.resolveAll(resources);
    assertFalse(uses(resource).isEmpty());
    uses(resource).forEach(use -> assertEquals(use.getName(), use.getTarget().getName()));
    assertEquals(List.of(), resource.getErrors());
    assertEquals(List.of(), issues(resource));
  }

  @Test
  void linksEachKindOfUseToTheNearestDeclaration() throws IOException {
    XtextResource resource =
        load(
            """
        module M type X = {A, B}; env X X; sys boolean ^S; regexp r := [^S];
        predicate p(boolean X): ^X;
        guarantee □ (X = A → p(^S)); guarantee G regexp(r);
        """);
    assertEquals(
        List.of(
            "TypeDeclaration X",
            "VariableDeclaration ^S",
            "Parameter X",
            "VariableDeclaration X",
            "EnumValue A",
            "Predicate p",
            "VariableDeclaration ^S",
            "RegexDefine r"),
        links(resource).stream().map(link -> link.replace(" in main.gr1", "")).toList());
  }

  @Test
  void linksAcrossImportsIntoResourcesOfTheSameSet() throws IOException {
    Path shared = Files.createDirectory(folder.resolve("my types"));
    Files.writeString(shared.resolve("inner.spectra"), "module I type Door = {OPEN, SHUT};");
    Files.writeString(
        shared.resolve("outer.gr1"),
        "import \"inner.spectra\" module M predicate X(Door d): d = OPEN;");
    XtextResource resource =
        load(
            """
        import "my types/outer.gr1" import "patterns" module M
        sys Door door; guarantee response(X(door), door = SHUT);
        """);
    assertEquals(
        List.of(
            "TypeDeclaration Door in inner.spectra",
            "Pattern response in patterns.gr1",
            "Predicate X in outer.gr1",
            "VariableDeclaration door in main.gr1",
            "VariableDeclaration door in main.gr1",
            "EnumValue SHUT in inner.spectra"),
        links(resource));
    assertSame(
        uses(resource).get(0).getTarget(),
        uses(load(shared.resolve("outer.gr1"))).get(0).getTarget());
    assertEquals(4, resources.getResources().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "module M\nenv boolean a\nsys boolean b;",
        "module M import \"a.gr1\"\nguarantee G p(true);",
        "module M env boolean ready;\nguarantee G redy;",
        "module M env Int(0..3) n;\nguarantee G n;",
        "module M sys boolean b;\nassumption G next(b);",
        "module M\nenv boolean unused;"
      })
  void theValidatorReportsTheProblemsOfEveryPass(String text) throws IOException {
    List<String> expected =
        Loader.load(folder.resolve("main.gr1"), text).problems().stream()
            .map(p -> p.isError() + " " + p.span().line() + ":" + p.span().column() + p.message())
            .toList();
    assertFalse(expected.isEmpty());
    XtextResource resource = load(text);
    EcoreUtil.resolveAll(resource);
    assertEquals(
        expected,
        issues(resource).stream()
            .map(
                i ->
                    (i.getSeverity() == Severity.ERROR)
                        + " "
                        + i.getLineNumber()
                        + ":"
                        + i.getColumn()
                        + i.getMessage())
            .toList());
  }

  @Test
  void anUpdateParsesAndLinksAgain() throws IOException {
    String text = "module M env boolean a\nguarantee G a;";
    XtextResource resource = load(text);
    assertEquals("A ';' is missing after 'a'.", resource.getErrors().get(0).getMessage());
    assertTrue(issues(resource).get(0).isSyntaxError());
    resource.update(text.indexOf('\n'), 0, ";");
    assertEquals(List.of(), resource.getErrors());
    assertEquals(List.of("VariableDeclaration a in main.gr1"), links(resource));
    resource.reparse("module M env boolean b; guarantee G ¬b;");
    assertEquals(List.of("VariableDeclaration b in main.gr1"), links(resource));
  }

  @Test
  void xtextsOwnServicesWorkOnTheModel() throws IOException {
    String text = "module M env boolean a;\nguarantee G forall i in Int(0..1). a;";
    XtextResource resource =
        load(Files.writeString(folder.resolve("wide.gr1"), text, StandardCharsets.UTF_16));
    Named target =
        (Named)
            new EObjectAtOffsetHelper()
                .resolveCrossReferencedElementAt(resource, text.lastIndexOf('a'));
    assertEquals("env boolean a;", NodeModelUtils.getTokenText(NodeModelUtils.getNode(target)));
    List<String> visible = new ArrayList<>();
    INJECTOR
        .getInstance(IScopeProvider.class)
        .getScope(uses(resource).get(0), ModelPackage.Literals.USE__TARGET)
        .getAllElements()
        .forEach(each -> visible.add(each.getName().toString()));
    assertEquals(List.of("i", "a"), visible);
    List<String> indexed = new ArrayList<>();
    resource
        .getResourceServiceProvider()
        .getResourceDescriptionManager()
        .getResourceDescription(resource)
        .getExportedObjects()
        .forEach(each -> indexed.add(each.getName().toString()));
    assertEquals(List.of("M", "a", "i"), indexed);
    assertFalse(
        INJECTOR
            .getInstance(IParser.class)
            .parse(new StringReader("env boolean X;"))
            .hasSyntaxErrors());
  }

  @Test
  void textPastALimitIsAnErrorOfTheResource() throws IOException {
    XtextResource resource = load("module M guarantee " + "(".repeat(600));
    assertTrue(resource.getErrors().get(0).getMessage().contains("nested more than 500"));
  }

  @Test
  void savingLeavesTheFileAlone() throws IOException {
    XtextResource resource = load("module M");
    assertThrows(IOException.class, () -> resource.save(null));
    assertEquals("module M", Files.readString(folder.resolve("main.gr1")));
  }
}
