package org.emetra.cli;

/** What the process ends with. Scripts depend on these. */
final class ExitStatus {
    static final int DONE = 0;
    /** A report did not verify, or --strict met an invalid test or a failed limit. */
    static final int NOT_MET = 1;

    static final int BAD_INPUT = 2;
    static final int OUR_FAULT = 70;

    private ExitStatus() {}
}
