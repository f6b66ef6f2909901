package org.emetra.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a newcomer does: clone, then run the main job, which builds the product on its way. */
class CloneTest {
    @Test
    void aCloneMakesTheExampleReportWithOneCommand(@TempDir Path folder) {
        assumeTrue(System.getProperty("emetra.packages") != null, "scripts/test runs this");
        assumeTrue(Files.exists(Terminal.ROOT.resolve(".git")), "The sources are not in a git repository");
        Terminal terminal = new Terminal(folder, Map.of());
        terminal.run("git", "clone", "--quiet", "--depth=1", Terminal.ROOT.toUri(), "clone")
                .prints();

        terminal.run(folder.resolve("clone/emetra"), "report", "clone/examples/esc", "-o", "report.pdf")
                .prints();

        terminal.pdfText("report.pdf").prints("0.0959");
        assertEquals(
                "",
                terminal.run("git", "-C", "clone", "status", "--porcelain")
                        .prints()
                        .out());
    }
}
