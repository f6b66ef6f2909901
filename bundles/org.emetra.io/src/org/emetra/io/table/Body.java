package org.emetra.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.emetra.core.InputException;
import org.emetra.core.Text;
import org.emetra.core.files.Limit;
import org.emetra.io.headings.Heading;
import org.emetra.io.headings.UnitWords;
import org.emetra.io.rows.Row;
import org.emetra.io.rows.Separator;

/** Goes through the rows under the headings, and tells readings from totals, notes and a second table. */
final class Body implements Predicate<Row> {
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?:(?:grand |sub)?totals?|разом|всього|усього|підсумок|итого|всего)(?:[ :].*)?"
                    + "|(?:sum|σ|∑|average|avg|mean|weighted(?: mean| average)?|сума|сумма|середнє|среднее)[:.]?");
    private static final int MOST_WAITING = 1000;

    private final List<Draft> drafts;
    private final HeaderRows header;
    private final Optional<Separator> separator;
    private final Function<String, Optional<String>> naming;
    private final Surroundings around;
    private final Remarks remarks;
    private final int[] numberColumns;
    private final int[] labelColumns;
    private final int width;
    private final int headerSize;
    private final int headerLine;
    private final int named;
    private final List<Row> waiting = new ArrayList<>();
    private final NumberText number = new NumberText();
    private ColumnCells[] columns;
    private int[] lines = new int[16];
    private int rows;
    private boolean warnedOfShortRow;

    /** @param separator empty where cells cannot shift, as in a workbook */
    Body(
            List<Draft> drafts,
            HeaderRows header,
            Optional<Separator> separator,
            Function<String, Optional<String>> naming,
            Surroundings around,
            Remarks remarks) {
        this.drafts = drafts;
        this.header = header;
        this.separator = separator;
        this.naming = naming;
        this.around = around;
        this.remarks = remarks;
        columns = drafts.stream().map(Draft::newCells).toArray(ColumnCells[]::new);
        boolean anyKnown = drafts.stream().anyMatch(Draft::holdsNumbers);
        numberColumns = indices(draft -> anyKnown ? draft.holdsNumbers() : !draft.holdsLabels());
        labelColumns = indices(Draft::holdsLabels);
        named = indices(draft -> !draft.heading.text().isEmpty()).length;
        width = header.width();
        headerSize = header.size();
        headerLine = header.lastLine();
    }

    /** Makes room at once for a long table. */
    void expect(long count) {
        if (count > lines.length && count * columns.length <= Limit.CELLS.most()) {
            lines = Arrays.copyOf(lines, (int) count);
            Arrays.stream(columns).forEach(column -> column.expect((int) count));
        }
    }

    private int[] indices(Predicate<Draft> which) {
        return drafts.stream().filter(which).mapToInt(draft -> draft.index).toArray();
    }

    @Override
    @NonNullByDefault({})
    public boolean test(Row row) {
        if (row.line() <= headerLine) {
            return true;
        }
        boolean hasReading = hasReading(row);
        if (isTotal(row) || isComment(row)) {
            setAside(row, false);
        } else if (hasReading && !isSparse(row) && !isSentence(row)) {
            addAfterWaiting(row);
        } else if (header.isRepeatedBy(row) || HeaderRows.isRule(row)) {
            return true;
        } else if (!hasReading && rows > 0 && startsAnotherTable(row)) {
            return false;
        } else if (!isSentence(row) && isThinReading(row)) {
            addAfterWaiting(row);
        } else if (isLabelled(row) || !around.takeSetting(row)) {
            waiting.add(row.copy());
            if (waiting.size() == MOST_WAITING) {
                settleWaiting(true);
            }
        }
        return true;
    }

    private boolean hasReading(Row row) {
        for (int column : numberColumns) {
            if (row.looksNumeric(column)) {
                return true;
            }
        }
        return false;
    }

    /** A full row with several labels is a reading even if it begins with "Total", which may be a firm. */
    private boolean isTotal(Row row) {
        int first = row.first();
        if (row.looksNumeric(first) || (labelColumns.length > 1 && row.filled() >= named)) {
            return false;
        }
        char initial = Character.toLowerCase(row.letters()[row.start(first)]);
        return "gtsσ∑amwрвупис".indexOf(initial) >= 0
                && TOTAL.matcher(row.text(first)).matches()
                && !(isLabelled(row) && row.text(first).contains(" "));
    }

    private static boolean isComment(Row row) {
        int length = row.end(0);
        return length > 1 && row.letters()[0] == '#' && row.letters()[1] == ' ';
    }

    private boolean isSparse(Row row) {
        return row.filled() <= 3 && (row.filled() * 2 <= named || (row.filled() == 1 && named > 1));
    }

    /** Whether a table with several columns of labels has them all in this row. */
    private boolean isLabelled(Row row) {
        return labelColumns.length > 1 && IntStream.of(labelColumns).noneMatch(row::isBlank);
    }

    /** Words that the separator happens to cut into cells. */
    private boolean isSentence(Row row) {
        return isMisaligned(row) && Layout.numeric(row) * 2 < Math.max(2, numberColumns.length);
    }

    private boolean isMisaligned(Row row) {
        if (row.size() == headerSize || separator.isEmpty() || width == 0) {
            return false;
        }
        return separator.get().isSpaces() || (row.size() > headerSize && row.width() > width);
    }

    /** A row with few cells is still a reading if it has a mode's number, or a true number under a quantity. */
    private boolean isThinReading(Row row) {
        String first = row.text(row.first());
        boolean follows = row.line() == (rows == 0 ? headerLine : lines[rows - 1]) + 1;
        if (number.isNumber(first)) {
            return follows || row.filled() > 1;
        }
        boolean hasNumber = IntStream.of(numberColumns).anyMatch(column -> number.isNumber(row.text(column)));
        return hasNumber
                && !first.endsWith(":")
                && (isLabelled(row) || (follows && naming.apply(first).isEmpty()));
    }

    private boolean startsAnotherTable(Row row) {
        if (isSentence(row)
                || isLabelled(row) && row.filled() == labelColumns.length
                || Layout.known(row.texts(), naming) < Math.clamp(row.filled(), 2, 3)) {
            return false;
        }
        remarks.warn(
                remarks.line(row.line()),
                Text.of(
                        "Another table begins here. Only the one above is read.",
                        "Тут починається інша таблиця. Прочитано лише ту, що вище."),
                Text.of("Give each table a file or a sheet.", "Дайте кожній таблиці окремий файл або аркуш."));
        return true;
    }

    private void setAside(Row row, boolean doubtful) {
        if (!isComment(row) || !around.takeSetting(row)) {
            around.skip(row, doubtful);
        }
    }

    private void addAfterWaiting(Row row) {
        if (!waiting.isEmpty()) {
            settleWaiting(true);
        }
        add(row);
    }

    /** A row that has the table's shape but no readings stays in it, so that its cells are refused and not lost. */
    private void settleWaiting(boolean readingsFollow) {
        for (Row row : waiting) {
            boolean follows = row.line() == (rows == 0 ? headerLine : lines[rows - 1]) + 1;
            boolean shaped =
                    !isSparse(row) && !isSentence(row) && !row.text(row.first()).endsWith(":");
            if (isLabelled(row) && !isSentence(row) || shaped && (readingsFollow || follows)) {
                add(row);
            } else {
                boolean hasNumber = IntStream.of(numberColumns).anyMatch(column -> number.isNumber(row.text(column)));
                around.skip(row, readingsFollow || hasNumber);
            }
        }
        waiting.clear();
    }

    private void add(Row row) {
        if (row.size() != headerSize) {
            checkShape(row);
        }
        if (row.size() > columns.length) {
            widen(row.width());
        }
        for (int column = Math.min(columns.length, row.size()) - 1; column >= 0; column--) {
            columns[column].add(row, column, rows);
        }
        if (rows == lines.length) {
            lines = Arrays.copyOf(lines, rows * 2);
        }
        lines[rows++] = row.line();
        Limit.CELLS.check((long) rows * columns.length, remarks.place);
    }

    private void checkShape(Row row) {
        boolean tooFew = separator.isPresent() && row.size() < width && row.filled() > 1;
        if (isMisaligned(row) || (tooFew && !warnedOfShortRow)) {
            Text what = Text.of(
                            "The row has {0} cells under {1} headings, so its values may stand in the wrong columns.",
                            "Клітинок у рядку: {0}, а заголовків: {1}, тож значення можуть бути не у своїх стовпцях.")
                    .with(tooFew ? row.size() : row.width(), width);
            Text cure = Text.of(
                    "Give each heading one cell, put a cell that holds the separator in quotes, or use --separator.",
                    "Дайте кожному заголовку одну клітинку, клітинку з роздільником візьміть у лапки або вкажіть"
                            + " --separator.");
            if (isMisaligned(row) || hasUnitForHeading()) {
                throw new InputException(remarks.line(row.line()), what, cure);
            }
            warnedOfShortRow = true;
            remarks.warn(remarks.line(row.line()), what, cure);
        }
    }

    /** As when the comma in "NOx, ppm" was left unquoted, which moves every later heading off its column. */
    private boolean hasUnitForHeading() {
        return separator.filter(Separator.COMMA::equals).isPresent()
                && drafts.stream()
                        .skip(1)
                        .anyMatch(draft -> draft.meaning.isEmpty() && UnitWords.isUnit(draft.heading.text()));
    }

    private void widen(int count) {
        while (drafts.size() < count) {
            Draft unnamed = new Draft(drafts.size(), Heading.of(""), Optional.empty());
            drafts.add(unnamed);
            columns = Arrays.copyOf(columns, drafts.size());
            columns[unnamed.index] = unnamed.newCells();
        }
    }

    /** Call it after the last row. It gives the file's line for each row of the table. */
    int[] finish() {
        settleWaiting(false);
        return Arrays.copyOf(lines, rows);
    }

    /** One for each draft. */
    List<ColumnCells> columns() {
        return List.of(columns);
    }
}
