package org.emetra.method.pterror;

import org.emetra.core.Numbers;
import org.emetra.core.Text;
import org.emetra.method.Chart;
import org.emetra.method.DataTable;
import org.emetra.method.DataTable.Cell;

/** Words and cells that the tables and charts share. */
final class Figures {
    static final Text LOW = Text.of("Low, %", "Від, %");
    static final Text HIGH = Text.of("High, %", "До, %");
    static final Text WIDTH = Text.of("Width, %", "Ширина, %");
    static final Chart.Axis ERROR = new Chart.Axis(Text.of("Error of PT (estimate)", "Похибка PT (оцінка)"), "%");

    private Figures() {}

    static Text fixed(double value, int decimals) {
        return Text.from(language -> Numbers.fixed(value, decimals, language));
    }

    /** Empty if the value is not known. */
    static Cell cell(double value, int decimals) {
        return Double.isFinite(value) ? new DataTable.Figure(value, fixed(value, decimals)) : Cell.EMPTY;
    }
}
