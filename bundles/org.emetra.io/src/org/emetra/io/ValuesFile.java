package org.emetra.io;

import java.nio.file.Path;
import org.emetra.core.files.TomlSection;
import org.emetra.model.Study;
import org.emetra.model.access.Studies;

/** A TOML file of whole-test values and settings. */
public final class ValuesFile {
    private ValuesFile() {}

    public static void read(Path file, Study into) {
        TomlSection values = TomlSection.read(file);
        for (String name : values.keys()) {
            set(
                    into,
                    name,
                    values.isList(name) ? String.join("; ", values.texts(name)) : values.text(name),
                    file.toString());
        }
    }

    static void set(Study study, String name, String text, String source) {
        if (StudyLoader.TITLE.equals(name)) {
            study.setTitle(text);
        } else {
            Studies.set(study, name, text).setSource(source);
        }
    }
}
