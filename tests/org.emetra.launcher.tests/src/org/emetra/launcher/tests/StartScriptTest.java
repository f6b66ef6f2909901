package org.emetra.launcher.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The start script and the launcher, as a shell meets them. */
class StartScriptTest {
    private static final Path SCRIPT = Path.of(System.getProperty("emetra.launcher"));
    private static final Path ESC = Path.of(System.getProperty("emetra.root"), "examples", "esc");

    @TempDir
    Path folder;

    private record Ended(int status, String out, String err) {}

    private record Running(Process process, Path out, Path err) {
        Ended end() throws IOException, InterruptedException {
            try {
                assertTrue(process.waitFor(3, TimeUnit.MINUTES), "Emetra did not end");
            } finally {
                process.destroyForcibly();
            }
            return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    private Running start(Path script, Map<String, String> environment, String... args) throws IOException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        var builder = new ProcessBuilder(script.toString());
        builder.command().addAll(List.of(args));
        builder.environment().putAll(environment);
        builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Running(builder.start(), out, err);
    }

    @Test
    void argumentsThatEclipseWouldTakeReachTheApplication() throws Exception {
        Ended run = start(SCRIPT, Map.of(), "methods", "-data", "x").end();

        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains("-data"), run.err());
        assertFalse(run.err().contains(".log"), run.err());
    }

    @Test
    void cyrillicSurvivesAnAsciiLocale() throws Exception {
        Ended run = start(SCRIPT, Map.of("LC_ALL", "C"), "evaluate", "немає такого.csv")
                .end();

        assertEquals(2, run.status());
        assertTrue(run.err().contains("немає такого.csv"), run.err());
    }

    @Test
    void throughALinkRelativePathsAreTheCallers() throws Exception {
        Path link = Files.createDirectory(folder.resolve("мої програми")).resolve("emetra");
        Files.createSymbolicLink(link, SCRIPT);
        Files.copy(ESC.resolve("modes.csv"), folder.resolve("мої режими.csv"));

        Ended run = start(
                        link,
                        Map.of(),
                        "evaluate",
                        "мої режими.csv",
                        "--values",
                        ESC.resolve("values.toml").toString(),
                        "--json")
                .end();
        Files.delete(link);

        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().startsWith("{") && run.out().contains("0.095856"), run.out());
    }

    /** Any bundle among the plug-ins, even a broken one, makes a command load all its classes through OSGi. */
    @Test
    void resultsAreTheSameFromTheClassPathAndFromBundles() throws Exception {
        Path home = folder.resolve("home");
        Files.createFile(Files.createDirectories(home.resolve("plugins")).resolve("empty.jar"));

        Ended quick =
                start(SCRIPT, Map.of(), "evaluate", ESC.toString(), "--json").end();
        Ended plain = start(SCRIPT, Map.of("EMETRA_HOME", home.toString()), "evaluate", ESC.toString(), "--json")
                .end();

        assertEquals(0, quick.status(), quick.err());
        assertTrue(plain.out().contains("empty"), plain.out());
        assertTrue(figures(quick).size() > 1000, quick.out());
        assertEquals(figures(plain), figures(quick));
    }

    private static List<String> figures(Ended run) {
        return Pattern.compile("\"\\w+\" ?: ?-?\\d[\\d.E-]*")
                .matcher(run.out())
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void firstRunsInParallelDoNotDisturbEachOther() throws Exception {
        var fresh = Map.of("EMETRA_CACHE", folder.resolve("новий кеш").toString());
        List<Running> runs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            runs.add(start(SCRIPT, fresh, "methods", "--json"));
        }
        for (Running running : runs) {
            Ended run = running.end();
            assertEquals(0, run.status(), run.err());
            assertEquals("", run.err());
            assertTrue(run.out().contains("\"gravimetric\""), run.out());
        }
    }
}
