import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** Times the product from outside, by pressing real keys and watching the screen of scripts/with-display. */
public final class Stopwatch {
    private static final int STARTS = 5;
    private static final int EDITS = 21;
    private static final double TARGET_MILLIS = 100;
    private static final int ICON_BLUE = 0xFF1763A8;
    private static final int BLACK = 0xFF000000;

    /** A line through the start page's icon, one through any window, and one through the first result of the header. */
    private static final Rectangle ICON = new Rectangle(150, 190, 100, 1);

    private static final Rectangle WINDOW = new Rectangle(600, 500, 100, 1);
    private static final Rectangle RESULT = new Rectangle(280, 183, 200, 4);

    private static final String EMPTY_WINDOW = "-Declipse.application=org.eclipse.e4.ui.workbench.swt.E4Application"
            + " -DapplicationXMI=org.emetra.ui/EmptyWindow.e4xmi -DcssTheme=none -DpersistState=false";

    private final Robot robot = new Robot();
    private final String emetra;

    private Stopwatch(String emetra) throws AWTException {
        this.emetra = emetra;
    }

    public static void main(String[] args) throws Exception {
        try {
            Stopwatch stopwatch = new Stopwatch(args[0]);
            stopwatch.compareStarts();
            stopwatch.timeEdits(args[1]);
        } finally {
            ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
        }
    }

    private void compareStarts() throws IOException, InterruptedException {
        List<Double> empty = new ArrayList<>();
        List<Double> workbench = new ArrayList<>();
        for (int round = 0; round <= STARTS; round++) {
            empty.add(timeStart("empty", EMPTY_WINDOW, () -> pixels(WINDOW)[0] != BLACK));
            workbench.add(timeStart(
                    "workbench", "", () -> Arrays.stream(pixels(ICON)).anyMatch(pixel -> pixel == ICON_BLUE)));
        }
        // The first start of each fills its caches.
        double emptyMedian = median(empty.subList(1, empty.size()));
        double workbenchMedian = median(workbench.subList(1, workbench.size()));
        print("empty e4 window, median of " + STARTS, "%.0f ms", emptyMedian);
        print("start page painted, median of " + STARTS, "%.0f ms", workbenchMedian);
        print("workbench over empty window", "%.2f", workbenchMedian / emptyMedian);
    }

    private double timeStart(String home, String options, BooleanSupplier shown)
            throws IOException, InterruptedException {
        long begun = System.nanoTime();
        Process process = start(home, options);
        double millis = await("the " + home + " window", begun, 20, shown);
        robot.delay(400);
        press(KeyEvent.VK_ALT, KeyEvent.VK_F4);
        await("its end", System.nanoTime(), 20, () -> !process.isAlive() && pixels(WINDOW)[0] == BLACK);
        return millis;
    }

    private Process start(String home, String options, String... files) throws IOException {
        List<String> command = new ArrayList<>(List.of(emetra));
        command.addAll(List.of(files));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(Path.of(home + ".log").toFile());
        builder.environment().put("EMETRA_HOME", Path.of(home).toAbsolutePath().toString());
        builder.environment().remove("EMETRA_CACHE");
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().merge("EMETRA_JAVA_OPTS", options, (given, added) -> given + " " + added);
        return builder.start();
    }

    /** Types a new torque for mode 2 into the table, and times from Enter until the header shows another PT. */
    private void timeEdits(String study) throws IOException, InterruptedException {
        start("workbench", "", study);
        await(
                "the study's results",
                System.nanoTime(),
                50,
                () -> Arrays.stream(pixels(RESULT)).distinct().count() > 12);
        robot.delay(2000);
        press(KeyEvent.VK_CONTROL, KeyEvent.VK_2);
        robot.delay(2000);
        for (int key : new int[] {KeyEvent.VK_RIGHT, KeyEvent.VK_RIGHT, KeyEvent.VK_DOWN}) {
            press(key);
        }
        List<Double> times = new ArrayList<>();
        for (int edit = 0; edit < EDITS; edit++) {
            for (char digit : (edit % 2 == 0 ? "700" : "900").toCharArray()) {
                press(digit);
            }
            robot.delay(400);
            int[] before = pixels(RESULT);
            long begun = System.nanoTime();
            press(KeyEvent.VK_ENTER);
            times.add(timeToLastChange(before, begun));
            press(KeyEvent.VK_UP);
        }
        print("first edit after a start", "%.0f ms", times.getFirst());
        print("slowest of " + EDITS + " edits", "%.0f ms", Collections.max(times));
        print("edit to result, median of " + EDITS, "%.0f ms", median(times));
        print("median over the 100 ms allowed", "%.2f", median(times) / TARGET_MILLIS);
    }

    /** A slow evaluation first dims the old figures, so only a picture that stays counts as the new result. */
    private double timeToLastChange(int[] before, long begun) throws InterruptedException {
        double changed = await("the new result", begun, 2, () -> !Arrays.equals(before, pixels(RESULT)));
        int[] shown = pixels(RESULT);
        while ((System.nanoTime() - begun) / 1e6 < changed + (changed < 200 ? 100 : 1500)) {
            Thread.sleep(2);
            if (!Arrays.equals(shown, pixels(RESULT))) {
                changed = (System.nanoTime() - begun) / 1e6;
                shown = pixels(RESULT);
            }
        }
        return changed;
    }

    private void press(int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        Arrays.stream(keys).forEach(robot::keyRelease);
    }

    private int[] pixels(Rectangle area) {
        return robot.createScreenCapture(area).getRGB(0, 0, area.width, area.height, null, 0, area.width);
    }

    private static double await(String what, long begun, int pauseMillis, BooleanSupplier condition)
            throws InterruptedException {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - begun > 90e9) {
                throw new IllegalStateException("Gave up waiting for " + what);
            }
            Thread.sleep(pauseMillis);
        }
        return (System.nanoTime() - begun) / 1e6;
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static void print(String label, String format, double figure) {
        System.out.printf(Locale.ROOT, "%-34s" + format + "%n", label, figure);
    }
}
