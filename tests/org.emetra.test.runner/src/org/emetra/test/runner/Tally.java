package org.emetra.test.runner;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Counts results, and prints each failure, a line for each bundle, and the total. */
final class Tally implements TestExecutionListener {
    private static final int FRAMES_SHOWN = 8;
    private static final int CAUSES_SHOWN = 5;

    // Held from the start, because a test may replace System.out.
    private final PrintStream out = System.out;
    private int passed;
    private int failed;
    private int skipped;
    private int passedBefore;
    private int failedBefore;
    private long began;

    void begin() {
        passedBefore = passed;
        failedBefore = failed;
        began = System.nanoTime();
    }

    void end(String bundle) {
        int failures = failed - failedBefore;
        out.printf(
                Locale.ROOT,
                "%-4s %-42s %4d tests %6.1f s%n",
                failures == 0 ? "ok" : "FAIL",
                bundle,
                passed - passedBefore + failures,
                (System.nanoTime() - began) / 1e9);
    }

    /** Prints the total, and tells whether the run was a success. A run without tests is not. */
    boolean finish() {
        out.println(passed + " passed, " + failed + " failed" + (skipped == 0 ? "" : ", " + skipped + " skipped"));
        return failed == 0 && passed + skipped > 0;
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skipped++;
        out.println("SKIPPED " + nameOf(test) + ": " + reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable problem = result.getThrowable().orElse(null);
        switch (result.getStatus()) {
            case SUCCESSFUL -> passed += test.isTest() ? 1 : 0;
            case ABORTED -> executionSkipped(test, problem == null ? "aborted" : problem.getMessage());
            case FAILED -> fail(nameOf(test), problem);
        }
    }

    void fail(String name, Throwable problem) {
        failed++;
        out.println("FAILED " + name);
        Throwable cause = problem;
        for (int depth = 0; cause != null && depth < CAUSES_SHOWN; depth++, cause = cause.getCause()) {
            out.println((depth == 0 ? "  " : "  caused by ") + cause);
            Arrays.stream(cause.getStackTrace())
                    .takeWhile(frame -> !frame.getClassName().startsWith("org.junit.platform."))
                    .filter(frame -> !frame.getClassName().matches("(org\\.junit|java|jdk)\\..*"))
                    .limit(FRAMES_SHOWN)
                    .forEach(frame -> out.println("    at " + frame));
        }
    }

    private static String nameOf(TestIdentifier test) {
        if (test.getSource().orElse(null) instanceof MethodSource method) {
            String type = method.getClassName().substring(method.getClassName().lastIndexOf('.') + 1);
            boolean plain = test.getDisplayName().startsWith(method.getMethodName() + "(");
            return type + "#" + method.getMethodName() + (plain ? "" : " " + test.getDisplayName());
        }
        return test.getDisplayName();
    }
}
