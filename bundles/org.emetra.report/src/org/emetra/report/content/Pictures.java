package org.emetra.report.content;

import java.util.List;

/** The charts and the Ishikawa diagrams. */
final class Pictures {
    private Pictures() {}

    static List<Block> charts(Subject subject) {
        return new Blocks(subject).all();
    }

    static List<Block> diagrams(Subject subject) {
        return new Blocks(subject).all();
    }
}
