package org.emetra.ui.internal.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** What tells one version of a file from another without reading it. */
public record FileStamp(String text) {
    public static final FileStamp ABSENT = new FileStamp("");

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.size() + " " + attributes.lastModifiedTime());
        } catch (IOException absent) {
            return ABSENT;
        }
    }

    public boolean exists() {
        return !equals(ABSENT);
    }

    public static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }
}
