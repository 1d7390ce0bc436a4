package gr1.product.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final Pattern GENERATED =
      Pattern.compile(".*/gr1/lang/((model|parser|services)/.*|(Abstract)?Gr1[^/]*)");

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
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("gr1.core..")
        .layer("lang")
        .definedBy("gr1.lang..")
        .layer("drawing")
        .definedBy("gr1.export..")
        .layer("ui")
        .definedBy("gr1.ui..")
        .layer("cli")
        .definedBy("gr1.cli..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("lang")
        .mayOnlyAccessLayers("core")
        .whereLayer("drawing")
        .mayOnlyAccessLayers("core")
        .whereLayer("ui")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CODE);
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
