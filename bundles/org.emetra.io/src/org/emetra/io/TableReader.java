package org.emetra.io;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.emetra.core.Cells;
import org.emetra.core.Numbers;
import org.emetra.core.files.TextFiles;
import org.emetra.model.Column;
import org.emetra.model.ModelFactory;
import org.emetra.model.Table;

/** Reads a clean CSV table: UTF-8, commas, decimal points, and headings as "name [unit]". */
final class TableReader {
    private static final Pattern HEADING = Pattern.compile("(.*?)\\s*\\[(.*)]");

    private TableReader() {}

    static Table read(Path file, List<String> mappings) {
        List<CsvRecord> records =
                CsvReader.builder().ofCsvRecord(TextFiles.read(file)).stream().toList();
        Table table = ModelFactory.eINSTANCE.createTable();
        table.setSource(String.valueOf(file.getFileName()));
        table.setSourceLines(records.stream()
                .skip(1)
                .mapToInt(record -> (int) record.getStartingLineNumber())
                .toArray());
        for (int i = 0; !records.isEmpty() && i < records.getFirst().getFieldCount(); i++) {
            String header = records.getFirst().getField(i).strip();
            String meaning = mappings.stream()
                    .filter(each -> each.startsWith(header + "="))
                    .map(each -> each.substring(header.length() + 1))
                    .findFirst()
                    .orElse(header);
            Matcher match = HEADING.matcher(meaning);
            Column column = ModelFactory.eINSTANCE.createColumn();
            column.setHeader(header);
            column.setQuantity(match.matches() ? match.group(1) : meaning);
            column.setUnit(match.matches() ? match.group(2) : "");
            Cells.Builder cells = new Cells.Builder();
            for (CsvRecord record : records.subList(1, records.size())) {
                String text = record.getField(i).strip();
                Numbers.tryParse(text).ifPresentOrElse(cells::addNumber, () -> cells.addText(text));
            }
            column.setCells(cells.build());
            table.getColumns().add(column);
        }
        return table;
    }
}
