package org.emetra.ui.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.emetra.core.Text;
import org.emetra.ui.Document;
import org.emetra.ui.harness.TestWindow;
import org.emetra.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchPageTest {
    @TempDir
    private Path folder;

    private static Optional<Double> powerUncertainty(TestWindow window) {
        return window.outcome()
                .result("gravimetric", "mean_power")
                .orElseThrow()
                .uncertainty()
                .map(Uncertainty::u);
    }

    @Test
    void aBenchIsBuiltSavedAndLoadedAgain() {
        try (TestWindow window = new TestWindow(folder)) {
            Document document = window.openExample("esc");
            document.change(Text.EMPTY, () -> document.study().setBench(null));
            window.showPage("bench");
            assertEquals(Optional.empty(), powerUncertainty(window));

            window.click("Add an instrument");
            window.choose(window.field("Measures", Combo.class), "Torque");
            window.type("Size", "3 %");
            assertEquals(
                    89.69822 * 0.03 / Math.sqrt(3), powerUncertainty(window).orElseThrow(), 1e-5);
            window.choose(window.field("Given as", Combo.class), "Certificate");
            assertEquals(89.69822 * 0.015, powerUncertainty(window).orElseThrow(), 1e-5);

            window.prompts().willChoose(folder.resolve("cell.toml"));
            window.click("Save for reuse");
            window.click("Remove");
            assertEquals(Optional.empty(), powerUncertainty(window));
            window.prompts().willChoose(folder.resolve("cell.toml"));
            window.click("Load a bench");
            assertEquals(89.69822 * 0.015, powerUncertainty(window).orElseThrow(), 1e-5);
        }
    }

    @Test
    void aBadSizeOrDateIsExplainedWhereItWasTyped() {
        try (TestWindow window = new TestWindow(folder)) {
            Document document = window.openExample("esc");
            window.showPage("bench");
            window.type("Size", "5 kg");
            assertTrue(window.text().contains("“kg” cannot be converted to rpm"), window::text);
            assertTrue(document.canReveal(window.outcome().problems().getFirst().place()));
            window.type("Next due", "2001-01-01");
            assertTrue(window.text().contains("The calibration is overdue."), window::text);
        }
    }
}
