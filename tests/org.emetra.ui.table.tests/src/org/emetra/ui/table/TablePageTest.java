package org.emetra.ui.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.emetra.core.Language;
import org.emetra.core.Place;
import org.emetra.core.internal.Cells;
import org.emetra.evaluation.Sheet;
import org.emetra.io.table.TypedCells;
import org.emetra.model.Column;
import org.emetra.model.access.Studies;
import org.emetra.ui.Document;
import org.emetra.ui.harness.TestWindow;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablePageTest {
    private TestWindow window;
    private Document document;

    @BeforeEach
    void openExample(@TempDir Path folder) {
        window = new TestWindow(folder);
        document = window.openExample("esc");
        window.showPage("table");
    }

    @AfterEach
    void close() {
        window.close();
    }

    private Cells cells(String quantity) {
        return new Sheet(document.study()).column(quantity).orElseThrow().getCells();
    }

    private void goTo(String quantity, int row) {
        document.reveal(Place.NOWHERE.about(quantity, row));
        window.settle();
    }

    private void typeInCell(String text) {
        window.press(window.all(NatTable.class).getFirst(), SWT.F2);
        org.eclipse.swt.widgets.Text editor = (org.eclipse.swt.widgets.Text)
                window.all(NatTable.class).getFirst().getActiveCellEditor().getEditorControl();
        editor.setText(text);
        window.press(editor, SWT.CR);
    }

    private void paste(String text) {
        Clipping.put(Display.getCurrent(), text);
        window.perform("clipboard.paste");
    }

    private double meanPower() {
        return window.outcome()
                .result("gravimetric", "mean_power")
                .orElseThrow()
                .value();
    }

    @Test
    void typingChangesTheResultAndMovesDown() {
        goTo("torque", 1);
        typeInCell("1044,8");
        assertEquals(89.69822 + 0.08 * 1402 * 100 * Math.PI / 30000, meanPower(), 1e-4);
        typeInCell("460.5");
        assertEquals(460.5, cells("torque").number(2));
        window.perform("undo");
        window.perform("undo");
        assertEquals(89.69822, meanPower(), 1e-4);
    }

    @Test
    void aBadCellIsKeptAndSaysWhy() {
        goTo("air_flow", 2);
        typeInCell("n/a");
        goTo("air_flow", 2);
        assertEquals("n/a", cells("air_flow").text(2));
        assertTrue(window.text().contains("“n/a” is not a number"), window::text);
    }

    @Test
    void aBlockFromASpreadsheetIsOneStepAndCopiesBack() {
        goTo("speed", 12);
        paste("2000\t400,5\r\n1 800\t\r\n");
        assertEquals(
                List.of(2000.0, 1800.0, 400.5),
                List.of(
                        cells("speed").number(12),
                        cells("speed").number(13),
                        cells("torque").number(12)));
        assertTrue(cells("torque").isBlank(13));
        window.perform("clipboard.copy");
        assertEquals(
                List.of("2000\t400.5", "1800\t"),
                Clipping.take(Display.getCurrent()).lines().toList());
        window.perform("undo");
        assertEquals(13, Studies.rows(document.study()));
    }

    @Test
    void aWholeTableWithHeadingsGoesThroughTheWizard() {
        paste("Частота обертання, об/хв\tair flow (g/s)\n800\t13,5\n1200\t20\n");
        window.click("Replace the table");
        assertEquals(Cells.ofNumbers(13.5, 20), cells("air_flow"));
        assertEquals(
                "g/s",
                new Sheet(document.study()).column("air_flow").orElseThrow().getUnit());
    }

    @Test
    void convertingAUnitKeepsTheResultAndRenamingOneDoesNot() {
        TableEdits edits = new TableEdits(document);
        edits.convert(new Sheet(document.study()).column("torque").orElseThrow(), "kN·m");
        assertEquals(0.9448, cells("torque").number(1));
        assertEquals(89.69822, meanPower(), 1e-4);
        edits.setUnit(new Sheet(document.study()).column("torque").orElseThrow(), "N·m");
        assertEquals(0.08969822, meanPower(), 1e-7);
    }

    @Test
    void rowsAndColumnsComeAndGo() {
        Cells before = cells("speed");
        TableEdits edits = new TableEdits(document);
        edits.insertRows(new Block(1, 0, 2, 1));
        assertEquals(1402, cells("speed").number(3));
        edits.deleteRows(new Block(1, 0, 2, 1));
        assertEquals(before, cells("speed"));

        window.click("Add a column");
        window.all(org.eclipse.swt.widgets.Text.class).getLast().setText("dilution air temp");
        window.click("Choose");
        typeInCell("25");
        assertEquals(25, cells("dilution_air_temp").number(0));
    }

    @Test
    void copiedTextCannotBecomeAFormula() {
        Column column = Studies.addColumn(Studies.create(), "mode", "", Cells.ofTexts("=1+1", "a\tb"));
        String copied = Clipping.of(List.of(column), new Block(0, 0, 2, 1), false);
        assertFalse(copied.startsWith("="));
        assertEquals(List.of(column.getCells()), TypedCells.block(copied, index -> true, Language.ENGLISH));
    }
}
