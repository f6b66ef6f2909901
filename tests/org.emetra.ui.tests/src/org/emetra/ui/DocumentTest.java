package org.emetra.ui;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.emetra.ui.harness.TestWindow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    @TempDir
    Path folder;

    @Test
    void anEditChangesTheResultAndUndoBringsItBack() {
        try (TestWindow window = new TestWindow(folder)) {
            Document document = window.openExample("esc");
            assertTrue(window.text().contains("0.0959 ± 0.0078"), window.text());
            document.setSetting("filter_mass", "3 mg");
            window.settle();
            assertFalse(window.text().contains("0.0959 ± 0.0078"), window.text());
            window.perform("undo");
            assertTrue(window.text().contains("0.0959 ± 0.0078"), window.text());
        }
    }
}
