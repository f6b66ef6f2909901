package org.emetra.standards;

import java.util.List;
import org.emetra.core.Text;

/**
 * A weighted steady-state test cycle. Only Emetra makes these.
 *
 * @param warnings what was adjusted when it was read
 */
public record Cycle(String id, Text title, List<Mode> modes, Source source, List<Text> warnings) {

    /**
     * One point of a cycle. Only Emetra makes these.
     *
     * @param speed "idle", "rated", "intermediate", "A", "B", "C", or a percentage of rated speed such as "91"
     * @param load in percent; 0 at idle
     */
    public record Mode(String speed, double load, double weight) {
        public boolean isIdle() {
            return "idle".equals(speed);
        }

        /** "speed B, load 75 %". */
        public Text describe() {
            Text named = switch (speed) {
                case "rated" -> Text.of("rated speed", "номінальна частота");
                case "intermediate" -> Text.of("intermediate speed", "проміжна частота");
                default -> Text.of("speed {0}", "частота {0}").with(speed.matches("[\\d.]+") ? speed + " %" : speed);
            };
            return isIdle()
                    ? Text.of("idle", "холостий хід")
                    : Text.of("{0}, load {1} %", "{0}, навантаження {1} %").with(named, load);
        }
    }
}
