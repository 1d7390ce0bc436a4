package gr1.product.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameStartingWith;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern GENERATED =
      Pattern.compile(".*/gr1/lang/((model|parser|services)/.*|(Abstract)?Gr1[^/]*)");

  private static final String[] FRONT_ENDS = {"gr1.ui..", "gr1.cli..", "gr1.lsp.."};
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.matches(GENERATED))
          .importPackages("gr1");

  @Test
  void packageDependenciesAreOneWay() {
    slices().matching("gr1.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void bundlesAreLayered() {
    assertLayers(
        "gr1.",
        List.of(
            Set.of("core"),
            Set.of("lang", "export"),
            Set.of("formats"),
            Set.of("service"),
            Set.of("ui", "lsp"),
            Set.of("cli")));
    noClasses()
        .that()
        .resideInAPackage("gr1.formats..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("gr1.export..")
        .check(CODE);
  }

  @Test
  void thePackagesOfTheCoreAreLayered() {
    assertLayers(
        "gr1.core.",
        List.of(
            Set.of("spec", "limit", "collect"),
            Set.of("bdd"),
            Set.of("encoding"),
            Set.of("game"),
            Set.of("diagnosis", "strategy"),
            Set.of("repair"),
            Set.of("explain"),
            Set.of("Engine")));
  }

  /** Each part below the prefix is in a layer, and uses only itself and the layers before it. */
  private static void assertLayers(String prefix, List<Set<String>> layers) {
    Map<String, Integer> height = new HashMap<>();
    layers.forEach(layer -> layer.forEach(part -> height.put(part, layers.indexOf(layer))));
    List<String> upwards = new ArrayList<>();
    for (JavaClass source : CODE) {
      String from = part(prefix, source);
      assertTrue(from.isEmpty() || height.containsKey(from), from + " is in no layer");
      for (Dependency dependency : source.getDirectDependenciesFromSelf()) {
        String to = part(prefix, dependency.getTargetClass());
        if (!from.isEmpty()
            && !to.isEmpty()
            && !to.equals(from)
            && height.getOrDefault(to, layers.size()) >= height.get(from)) {
          upwards.add(dependency.getDescription());
        }
      }
    }
    assertEquals(List.of(), upwards);
  }

  private static String part(String prefix, JavaClass type) {
    String name = type.getBaseComponentType().getName();
    boolean below = name.startsWith(prefix) && !name.equals(prefix + "package-info");
    return below ? name.substring(prefix.length()).split("[.$]")[0] : "";
  }

  @Test
  void theServiceIsFreeOfEclipse() {
    classes()
        .that()
        .resideInAPackage("gr1.service..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("gr1..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void theServiceHasNoStaticState() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("gr1.service..")
        .and()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .andShould()
        .haveRawType(describe("a value", ArchitectureTest::isValue))
        .check(CODE);
  }

  private static boolean isValue(JavaClass type) {
    return type.isPrimitive()
        || type.isEnum()
        || type.isRecord()
        || Stream.of(String.class, Duration.class, Pattern.class).anyMatch(type::isEquivalentTo);
  }

  /** Front ends read the core's results. Whatever takes a budget is an analysis, and not theirs. */
  @Test
  void frontEndsReachTheEngineOnlyThroughTheService() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("gr1.core.Engine")
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("gr1.core.bdd..", "gr1.core.encoding..")
        .orShould()
        .callCodeUnitWhere(describe("an analysis of the core", ArchitectureTest::startsAnalysis))
        .check(CODE);
  }

  private static boolean startsAnalysis(JavaCall<?> call) {
    return call.getTargetOwner().getName().startsWith("gr1.core.")
        && call.getTarget().getRawParameterTypes().stream()
            .anyMatch(type -> type.getName().equals("gr1.core.limit.Budget"));
  }

  @Test
  void frontEndsGetTheEditOfARepairOnlyFromItsProof() {
    noClasses()
        .that()
        .resideInAnyPackage(FRONT_ENDS)
        .should()
        .callMethodWhere(
            target(nameMatching("insert|editOf")).and(target(owner(nameStartingWith("gr1.")))))
        .orShould()
        .callConstructorWhere(target(owner(nameStartingWith("gr1.service.edit.Proof"))))
        .check(CODE);
  }

  @Test
  void noTwoSourceClassesShareAName() {
    Map<String, List<String>> byName =
        CODE.stream()
            .filter(each -> each.isTopLevelClass() && !each.getName().endsWith("package-info"))
            .collect(
                Collectors.groupingBy(
                    JavaClass::getSimpleName,
                    Collectors.mapping(JavaClass::getName, Collectors.toList())));
    assertEquals(List.of(), byName.values().stream().filter(names -> names.size() > 1).toList());
  }

  @Test
  void theCoreIsFreeOfEclipseAndEmf() {
    classes()
        .that()
        .resideInAPackage("gr1.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("gr1.core..", "java..", "org.jspecify..", "com.github.javabdd..")
        .check(CODE);
  }

  @Test
  void onlyTheBddPackageSeesJavaBdd() {
    noClasses()
        .that()
        .resideOutsideOfPackage("gr1.core.bdd")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.github.javabdd..")
        .check(CODE);
  }

  @Test
  void onlyTheUiBundleSeesAToolkit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("gr1.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..",
            "org.eclipse.jface..",
            "org.eclipse.ui..",
            "java.awt..",
            "javax.swing..")
        .check(CODE);
  }

  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        CODE.stream()
            .filter(each -> !each.getPackage().isAnnotatedWith(NullMarked.class))
            .map(JavaClass::getPackageName)
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }
}
