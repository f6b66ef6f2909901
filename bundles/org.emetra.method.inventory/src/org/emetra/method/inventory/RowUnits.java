package org.emetra.method.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.formula.units.Unit;
import org.emetra.method.Quantity;
import org.emetra.method.Readings;

/** The unit of each row of a column: that of its heading, unless a column of units names another. */
final class RowUnits {
    private final Labels written;
    private final List<Optional<Unit>> units = new ArrayList<>();

    RowUnits(Inventory table, Quantity quantity, Quantity unitColumn) {
        Readings in = table.in();
        written = table.labels(unitColumn);
        for (String name : written.names()) {
            units.add(
                    name.isEmpty()
                            ? ofHeading(in, quantity)
                            : Optional.of(Unit.tryParse(name)
                                    .orElseThrow(() ->
                                            unknown(name, in.place(unitColumn, written.firstRowOf(units.size()))))));
        }
    }

    static Optional<Unit> ofHeading(Readings in, Quantity quantity) {
        return in.unitOf(quantity)
                .map(name -> Unit.tryParse(name).orElseThrow(() -> unknown(name, in.place(quantity, -1))));
    }

    private static InputException unknown(String unit, Place place) {
        return new InputException(
                place,
                Text.of("The unit “{0}” is not known.", "Одиниця «{0}» невідома.")
                        .with(unit),
                Text.of(
                        "Use one such as kg/t or g/kWh for a factor, and t or L for fuel.",
                        "Для коефіцієнта вкажіть, наприклад, кг/т або г/(кВт·год), а для палива — т або л."));
    }

    /** The same for rows whose units are written alike; below {@link #count}. */
    int code(int row) {
        return written.codes()[row];
    }

    int count() {
        return written.count();
    }

    /** Empty if none is written. */
    Optional<Unit> at(int row) {
        return units.get(code(row));
    }
}
