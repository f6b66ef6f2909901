package org.emetra.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check of the released API, tried on a small made-up bundle. */
class ApiBaselineTest {
    private static final String API = """
            package org.emetra.sample;
            public interface Sample {
                int removed();
                default void changed(int value) {}
                default void kept() {}
                /** @noreference */
                default void hidden() {}
            }
            """;

    @TempDir
    private Path folder;

    private Terminal.Ended check(String source, String... options) throws IOException {
        Path bundle = folder.resolve("bundles/sample");
        Files.writeString(
                Files.createDirectories(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Bundle-SymbolicName: sample\nExport-Package: org.emetra.sample;version=\"1.0.0\"\n");
        Files.writeString(
                Files.createDirectories(bundle.resolve("src/org/emetra/sample")).resolve("Sample.java"), source);
        Stream<Object> command = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                Terminal.ROOT.resolve("releng/api/ApiBaseline.java"),
                "bundles",
                "baseline.txt");
        return new Terminal(folder, Map.of())
                .run(Stream.concat(command, Stream.of(options)).toArray());
    }

    @Test
    void passesAnAdditionAndNamesEachThingThatWouldBreakAPlugIn() throws IOException {
        check(API, "--renew").prints();
        check(API.replace("int removed();", "int removed(); default void added() {}"))
                .prints();

        Terminal.Ended broken = check(API.replace("int removed();", "void demanded();")
                .replace("int value", "long value")
                .replace("hidden", "renamed"));

        assertEquals(1, broken.status());
        Stream.of("has int removed()", "has void changed(int)", "can be implemented with")
                .forEach(fact -> assertTrue(broken.err().contains(fact), broken.err()));
        assertFalse(broken.err().contains("kept") || broken.err().contains("hidden"), broken.err());
    }

    @Test
    void aBuiltInMethodMayUseOnlyTheApi() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("bundles/org.emetra.method.own/src"))
                        .resolve("Own.java"),
                "import org.emetra.sample.Sample; import org.emetra.sample.engine.Gear;");
        Terminal.Ended refused = check(API, "--renew");
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("Own.java uses org.emetra.sample.engine,"), refused.err());
    }
}
