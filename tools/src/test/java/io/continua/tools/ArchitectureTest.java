package io.continua.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.continua");

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("schemas")
                .definedBy("io.continua.schemas..")
                .layer("engine")
                .definedBy("io.continua.engine..")
                .layer("journal")
                .definedBy("io.continua.journal..")
                .layer("client")
                .definedBy("io.continua.gateway.client..")
                .layer("server")
                .definedBy("io.continua.gateway.server..")
                .layer("cluster")
                .definedBy("io.continua.gateway.cluster..")
                .layer("tools")
                .definedBy("io.continua.tools..")
                .whereLayer("schemas")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayOnlyAccessLayers("schemas")
                .whereLayer("journal")
                .mayOnlyAccessLayers("schemas", "engine")
                .whereLayer("client")
                .mayOnlyAccessLayers("schemas")
                .whereLayer("server")
                .mayOnlyAccessLayers("schemas", "engine", "journal", "client")
                .whereLayer("cluster")
                .mayOnlyAccessLayers("schemas", "engine", "journal", "client", "server")
                .check(CLASSES);
    }

    @Test
    void enginePackagesHaveNoCycles() {
        slices().matching("io.continua.engine.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void engineHasNoClockThreadIoOrRandomness() {
        noClasses()
                .that()
                .resideInAPackage("io.continua.engine..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(io|net|nio\\.file|nio\\.channels|util\\.concurrent|util\\.random)\\..*|.*Random|java\\.lang\\.Thread|java\\.time\\.(Clock|Zone.*)")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .check(CLASSES);
    }

    @Test
    void clientAndEngineRunWithoutTheSchemaCompiler() {
        noClasses()
                .that()
                .resideInAnyPackage("io.continua.gateway.client..", "io.continua.engine..", "io.continua.schemas")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.continua.schemas.layout", "uk.co.real_logic.sbe..")
                .check(CLASSES);
    }
}
