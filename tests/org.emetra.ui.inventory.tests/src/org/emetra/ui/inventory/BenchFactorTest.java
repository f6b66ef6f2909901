package org.emetra.ui.inventory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.emetra.io.StudyFile;
import org.emetra.io.StudyLoader;
import org.emetra.ui.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchFactorTest {
    @TempDir
    private Path folder;

    private static double shunters(TestWindow window) {
        return window.outcome()
                .result("inventory", "group_emission", "PM / shunting")
                .orElseThrow()
                .value();
    }

    @Test
    void copiesAResultOfAnOpenTestAsOneStepToUndo() {
        double gigawattHours = 22 * 6000 * 880 * 0.12 / 1e6;
        try (TestWindow window = new TestWindow(folder)) {
            window.openExample("esc");
            window.openExample("inventory-fleet");
            window.perform("bench-factor");
            window.choose(window.field("Factor to replace", Combo.class), "shunter PM");
            window.click("Copy into the table");
            assertEquals(0.0958562 * gigawattHours, shunters(window), 1e-5);
            window.perform("undo");
            assertEquals(0.55 * gigawattHours, shunters(window), 1e-9);
        }
    }

    @Test
    void saysWhyATestFromAFileDoesNotSuit() {
        Path file = folder.resolve("esc.emetra");
        StudyFile.write(
                StudyLoader.load(
                        Path.of(System.getProperty("emetra.root"), "examples", "esc"), StudyLoader.Additions.NONE),
                file);
        try (TestWindow window = new TestWindow(folder)) {
            window.openExample("inventory");
            window.perform("bench-factor");
            window.prompts().willChoose(file);
            window.click("Other study");
            assertTrue(window.text().contains("No result of this test suits these rows."), window.text());
        }
    }
}
