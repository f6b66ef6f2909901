package org.emetra.io;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.emetra.core.files.TomlSection;
import org.emetra.model.BudgetInput;
import org.emetra.model.Study;
import org.emetra.model.access.Studies;

/** A TOML file of whole-test values and settings. */
public final class ValuesFile {
    /** Chooses the methods to run, as --method does. */
    private static final String METHODS = "methods";

    private ValuesFile() {}

    /** An empty value sets nothing, as in a template that is filled in only in part. */
    public static void read(Path file, Study into) {
        TomlSection values = TomlSection.read(file);
        for (String name : values.keys()) {
            String text = values.isList(name) ? String.join("; ", values.texts(name)) : values.text(name);
            if (!text.isEmpty()) {
                set(into, name, text, file.toString());
            }
        }
    }

    static void set(Study study, String name, String text, String source) {
        Optional<BudgetInput> input = Studies.budgetInput(study, name);
        if (input.isPresent()) {
            input.get().setValue(text);
        } else if (StudyLoader.TITLE.equals(name)) {
            study.setTitle(text);
        } else if (METHODS.equals(name)) {
            study.getMethods().clear();
            Stream.of(text.split("[;,]"))
                    .map(String::strip)
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .forEach(study.getMethods()::add);
        } else {
            Studies.set(study, name, text).setSource(source);
        }
    }
}
