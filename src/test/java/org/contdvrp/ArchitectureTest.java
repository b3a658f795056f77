package org.contdvrp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.junit.AnalyzeClasses;
import com.tngtech.archunit.junit.ArchTest;
import com.tngtech.archunit.lang.ArchRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.contdvrp.problem.Feature;

/** Holds the package layout and the boundary of the public API. */
@AnalyzeClasses(
    packages = ArchitectureTest.ROOT,
    importOptions = ImportOption.DoNotIncludeTests.class)
class ArchitectureTest {
  static final String ROOT = "org.contdvrp";

  /** A package may use those in its own row and in the rows before it. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("model"),
          Set.of("travel"),
          Set.of("problem"),
          Set.of("timing", "check"),
          Set.of("milp"),
          Set.of("run"),
          Set.of("search"),
          Set.of("bound"),
          Set.of("exact"),
          Set.of("diagnosis"),
          Set.of("io", "report", "generate"),
          Set.of(ROOT),
          Set.of("bench"),
          Set.of("cli"));

  private static final Set<String> API = Set.of(ROOT, "model");

  private static final int MOST_CLASSES = 12;

  /** Every package is a slice of its own, so a parent and its child may not form a cycle either. */
  @ArchTest
  static final ArchRule NO_CYCLES = slices().matching("org.(**)").should().beFreeOfCycles();

  @ArchTest
  static final ArchRule NO_METHOD_COVERS_RULES_YET_TO_COME =
      noClasses()
          .that()
          .resideOutsideOfPackage(ROOT + ".problem")
          .should()
          .callMethod(Feature.class, "values");

  @ArchTest
  static final ArchRule ONLY_MILP_USES_OR_TOOLS =
      noClasses()
          .that()
          .resideOutsideOfPackage(ROOT + ".milp..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("com.google.ortools..", "com.google.protobuf..");

  @ArchTest
  static final ArchRule ONLY_CLI_PRINTS_OR_EXITS =
      noClasses()
          .that()
          .resideOutsideOfPackage(ROOT + ".cli..")
          .should(ACCESS_STANDARD_STREAMS)
          .orShould()
          .callMethod(System.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "exit", int.class)
          .orShould()
          .callMethod(Runtime.class, "halt", int.class);

  @ArchTest
  static void packagesUseOnlyEarlierLayers(JavaClasses classes) {
    List<String> upward = new ArrayList<>();
    for (JavaClass type : classes) {
      int layer = layer(type);
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (isOurs(target) && layer(target) > layer) {
          upward.add(dependency.getDescription());
        }
      }
    }
    assertThat(upward).isEmpty();
  }

  /** The model is exempt, because its classes cannot move. */
  @ArchTest
  static void packagesAreSmall(JavaClasses classes) {
    Map<String, Long> sizes =
        classes.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().contains("-"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(sizes.entrySet())
        .filteredOn(size -> size.getValue() > MOST_CLASSES)
        .extracting(Map.Entry::getKey)
        .containsExactly(ROOT + ".model");
  }

  @ArchTest
  static void noTwoTypesShareAName(JavaClasses classes) {
    Map<String, List<JavaClass>> byName =
        classes.stream()
            .filter(type -> type.getSimpleName().matches("\\w+"))
            .collect(Collectors.groupingBy(JavaClass::getSimpleName));
    assertThat(byName.values())
        .filteredOn(types -> types.size() > 1 && !types.stream().allMatch(ArchitectureTest::isApi))
        .isEmpty();
  }

  @ArchTest
  static void publicSignaturesNameNoInternalType(JavaClasses classes) {
    List<JavaClass> api = classes.stream().filter(ArchitectureTest::isApi).toList();
    assertThat(api).isNotEmpty();
    for (JavaClass type : api) {
      assertThat(typesExposedBy(type))
          .as("internal types in the signatures of %s", type.getName())
          .filteredOn(used -> !isApi(used) && !used.getPackageName().startsWith("java."))
          .isEmpty();
    }
  }

  private static Set<JavaClass> typesExposedBy(JavaClass type) {
    Set<JavaClass> exposed = new HashSet<>();
    type.getSuperclass().ifPresent(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
    type.getInterfaces().forEach(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member)) {
        exposed.addAll(member.getAllInvolvedRawTypes());
      }
    }
    exposed.removeIf(JavaClass::isPrimitive);
    return exposed;
  }

  private static boolean isApi(JavaClass type) {
    return isOurs(type)
        && API.contains(part(type))
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers item) {
    return item.getModifiers().contains(JavaModifier.PUBLIC)
        || item.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isOurs(JavaClass type) {
    return (type.getPackageName() + ".").startsWith(ROOT + ".");
  }

  /** The first package name below the root, or the root itself. */
  private static String part(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(ROOT) ? ROOT : name.substring(ROOT.length() + 1).split("\\.")[0];
  }

  private static int layer(JavaClass type) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(part(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("Give " + part(type) + " a place in LAYERS"));
  }
}
