package org.emetra.io.table;

import java.util.Optional;
import org.emetra.core.Text;
import org.emetra.core.internal.Cells;
import org.emetra.io.headings.Heading;
import org.emetra.io.headings.Headings;
import org.emetra.io.headings.Meaning;
import org.emetra.io.headings.UnitWords;
import org.emetra.method.Quantity;

/** A column while it is being read. */
final class Draft {
    /** In the file, from 0; -1 if it is computed. */
    final int index;

    final Heading heading;
    Optional<Meaning> meaning;
    Cells cells = Cells.EMPTY;
    Text remark = Text.EMPTY;

    Draft(int index, Heading heading, Optional<Meaning> meaning) {
        this.index = index;
        this.heading = heading;
        this.meaning = meaning;
    }

    /** Its heading, or else its position. */
    String title() {
        return heading.text().isEmpty() ? "#" + (index + 1) : heading.text();
    }

    Optional<Quantity> quantity() {
        return meaning.map(Meaning::parameter)
                .filter(Quantity.class::isInstance)
                .map(Quantity.class::cast);
    }

    /** That of its quantity or setting; empty if it is not used. */
    String name() {
        return meaning.map(known -> known.parameter().name()).orElse("");
    }

    String unit() {
        return meaning.map(Meaning::unit).orElse("");
    }

    boolean fits(Meaning.Fit fit) {
        return meaning.filter(known -> known.fit() == fit).isPresent();
    }

    boolean holdsNumbers() {
        return meaning.filter(known -> !Headings.isText(known.parameter())).isPresent();
    }

    boolean holdsLabels() {
        return meaning.isPresent() && !holdsNumbers();
    }

    void ignore(Text why) {
        meaning = Optional.empty();
        remark = why;
    }

    ColumnCells newCells() {
        Optional<String> target = quantity()
                .filter(quantity -> holdsNumbers() && !fits(Meaning.Fit.WRONG_UNIT))
                .map(quantity -> unit().isEmpty() ? quantity.unit() : unit());
        return new ColumnCells(
                holdsNumbers()
                        ? ColumnCells.Kind.NUMBERS
                        : holdsLabels() ? ColumnCells.Kind.TEXT : ColumnCells.Kind.UNKNOWN,
                typed -> target.flatMap(unit -> UnitWords.like(typed, unit)));
    }

    /** Takes the cells once their decimal mark is settled. A unit in every cell serves where the heading has none. */
    void take(ColumnCells read, int rows) {
        if (unit().isEmpty()) {
            read.commonUnit()
                    .ifPresent(unit -> meaning =
                            meaning.map(known -> new Meaning(known.parameter(), unit, known.fit(), known.basis())));
        }
        quantity()
                .ifPresent(quantity ->
                        read.convertTo(unit().isEmpty() ? quantity.unit() : unit(), quantity.isDifference()));
        cells = read.cells(rows);
    }
}
