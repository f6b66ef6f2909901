package org.emetra.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This machine's archive as a laboratory has it: unpacked elsewhere, read-only, and started through a link. */
class ArchiveTest {
    private static final Path PACKAGES = Path.of(System.getProperty("emetra.packages", ""));

    @TempDir
    private static Path folder;

    private static Terminal terminal;
    private static Path install;
    private static Path emetra;
    private static Path esc;

    @BeforeAll
    static void unpack() throws IOException {
        assumeTrue(System.getProperty("emetra.packages") != null, "scripts/test makes the archives");
        terminal =
                new Terminal(Files.createDirectory(folder.resolve("мої протоколи")), Map.of("JAVA_HOME", "/nowhere"));
        Path programs = Files.createDirectory(folder.resolve("Програми лабораторії"));
        String host = System.getProperty("os.name").startsWith("Mac") ? "-macos-" : "-linux-";
        terminal.run("tar", "-xzf", archive(host), "-C", programs).prints();
        install = only(programs, "emetra-");
        esc = install.resolve("examples/esc");
        emetra = Files.createSymbolicLink(folder.resolve("emetra"), install.resolve("emetra"));
        terminal.run("chmod", "-R", "a-w", install).prints();
        Files.createFile(folder.resolve("unpacked"));
    }

    /** Permissions do not bind an administrator, so look as well. */
    @AfterAll
    static void nothingWasWrittenToTheInstallation() {
        if (install != null) {
            Terminal.Ended changed = terminal.run("find", install, "-cnewer", folder.resolve("unpacked"));
            terminal.run("chmod", "-R", "u+w", install);
            assertEquals("", changed.prints().out());
        }
    }

    private static Path archive(String part) throws IOException {
        return only(PACKAGES, part);
    }

    private static Path only(Path parent, String part) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.filter(file -> file.getFileName().toString().contains(part))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void runsOnItsOwnJavaAndMakesItsClassArchiveThere() {
        Terminal.Ended version = terminal.run("env", "EMETRA_JAVA_OPTS=-XshowSettings:properties", emetra, "--version")
                .prints("Emetra " + install.getFileName().toString().substring("emetra-".length()));
        assertTrue(version.err().contains("java.home = " + install.resolve("runtime")), version.err());
        terminal.run("find", ".", "-name", "options.jsa", "-size", "+1000k").prints("options.jsa");
        terminal.run("env", "EMETRA_JAVA_OPTS=-Xshare:on", emetra, "--help").prints("evaluate", "plugin");
    }

    @Test
    void makesTheExampleReportWithOnePlugInOfEachKind() throws IOException {
        terminal.run(emetra, "plugin", "new", "lab.formula").prints();
        Path formula = terminal.folder().resolve("lab.formula.toml");
        Files.writeString(
                formula, Files.readString(formula).replace("Soot from the Bosch smoke number", "Written in TOML"));
        terminal.run(emetra, "plugin", "install", formula).prints("2 of 2");

        terminal.run(emetra, "plugin", "new", "lab.code", "--java").prints();
        terminal.run(emetra, "plugin", "build", "lab.code").prints("Tests passed: 1");
        terminal.run(emetra, "plugin", "install", "lab.code/build/lab.code.jar").prints("with your rights");

        terminal.run(emetra, "report", esc, "-o", "звіт.pdf").prints();
        terminal.pdfText("звіт.pdf").prints("0.0959", "Written in TOML", "Soot from the Bosch smoke number");
    }

    @Test
    void runsCommandsInParallelFromTheirVeryFirstStart() throws Exception {
        Terminal newUser = new Terminal(Files.createDirectory(folder.resolve("new user")), Map.of());
        Callable<Terminal.Ended> evaluate = () -> newUser.run(emetra, "evaluate", esc, "--json");
        try (var threads = Executors.newCachedThreadPool()) {
            for (Future<Terminal.Ended> run : threads.invokeAll(List.of(evaluate, evaluate, evaluate))) {
                assertEquals("", run.get().prints("0.095856").err());
            }
        }
    }

    @Test
    void completesCommandsAndOptionsInBash() throws IOException {
        Files.writeString(
                terminal.folder().resolve("completion"),
                terminal.run(emetra, "completion").prints().out());
        String offer = ". ./completion; COMP_WORDS=($1); COMP_LINE=$1; COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                + " _complete_emetra; echo ${COMPREPLY[*]}";
        terminal.run("bash", "-c", offer, "-", "emetra plugin ins").prints("install");
        terminal.run("bash", "-c", offer, "-", "emetra evaluate --mon").prints("--monte-carlo");
    }

    @ParameterizedTest
    @CsvSource({"-linux-, /emetra, gtk.linux", "-macos-, /emetra, cocoa.macosx", "-windows-, /emetra.cmd, win32.win32"})
    void eachArchiveHasItsScriptItsToolkitAndTheLicences(String system, String script, String toolkit)
            throws IOException {
        Path archive = archive(system);
        Terminal.Ended listing = archive.toString().endsWith(".zip")
                ? terminal.run("unzip", "-Z1", archive)
                : terminal.run("tar", "-tzf", archive);
        listing.prints(
                script + "\n",
                "plugins/org.eclipse.swt." + toolkit,
                "lib/launcher.jar",
                "docs/plugins.md",
                "examples/esc/modes.csv",
                "licenses/bundles/org.apache.commons.math3/META-INF/NOTICE.txt");
    }

    @Test
    void theRepositoryHoldsTheBundlesOfEveryPlatform() throws IOException {
        terminal.run("unzip", "-Z1", archive("-p2"))
                .prints(
                        "content.jar",
                        "artifacts.jar",
                        "plugins/org.emetra.method_",
                        "commons.math3",
                        "swt.win32",
                        "swt.cocoa",
                        "swt.gtk");
    }
}
