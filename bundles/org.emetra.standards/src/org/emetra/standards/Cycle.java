package org.emetra.standards;

import java.util.List;
import org.emetra.core.Text;

/**
 * A weighted steady-state test cycle.
 *
 * @param warnings what was adjusted when it was read
 */
public record Cycle(String id, Text title, List<Mode> modes, Source source, List<Text> warnings) {

    /**
     * @param speed "idle", "rated", "intermediate", "A", "B", "C", or a percentage of rated speed such as "91"
     * @param load in percent; 0 at idle
     */
    public record Mode(String speed, double load, double weight) {
        public boolean isIdle() {
            return "idle".equals(speed);
        }
    }
}
